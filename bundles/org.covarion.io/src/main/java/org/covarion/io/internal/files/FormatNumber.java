package org.covarion.io.internal.files;

import org.covarion.api.InputException;

/** The number by which whatever is stored says how it is to be read. */
public final class FormatNumber {
  private FormatNumber() {}

  /**
   * Checks that this release can read a format.
   *
   * @throws InputException if it is newer, or was never in use
   */
  public static void check(String place, long format, int newest) {
    if (format < 1 || format > newest) {
      throw new InputException(
          place,
          "its format is "
              + format
              + ", and this release reads 1"
              + (newest > 1 ? " to " + newest : ""),
          format < 1 ? "restore a backup" : "use a newer Covarion");
    }
  }
}
