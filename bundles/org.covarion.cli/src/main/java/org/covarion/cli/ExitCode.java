package org.covarion.cli;

/** The exit codes of the command line. */
public final class ExitCode {
  /** The job ran, with signals or without. */
  public static final int DONE = 0;

  /** The fault is ours, or that of an installed bundle. */
  public static final int FAULT = 1;

  /** The input or the usage is wrong. */
  public static final int BAD_INPUT = 2;

  /** A validation failed; or there was a signal, and the user asked to be told in this way. */
  public static final int SIGNAL = 3;

  private ExitCode() {}
}
