package org.covarion.api;

/**
 * Something that the user gave is wrong, and the user can put it right. The message gives the
 * place, the value and the remedy, such as {@code mewmc: lambda is 1.5; choose a value in (0, 1)}.
 * Hosts show it as it is, with no stack trace.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Describes a fault.
   *
   * @param place where it is: a file with its line and column, an option or a chart
   * @param problem what was found there, with the value
   * @param remedy what to do about it
   */
  public InputException(String place, String problem, String remedy) {
    super(place + ": " + problem + "; " + remedy);
  }

  private InputException(String message, InputException cause) {
    super(message, cause);
  }

  /** Returns the same fault inside a wider place, such as the file that it came from. */
  public InputException within(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
