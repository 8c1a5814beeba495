package org.covarion.contract;

/**
 * What a check found.
 *
 * @param passed whether the provider kept its promise
 * @param expected what it promised
 * @param tolerance how far it may be from that; empty if that must hold as it stands
 * @param obtained what it did
 */
public record Verdict(boolean passed, String expected, String tolerance, String obtained) {
  /** Describes a promise with no tolerance. */
  public Verdict(boolean passed, String expected, String obtained) {
    this(passed, expected, "", obtained);
  }

  @Override
  public String toString() {
    return "expected "
        + expected
        + (tolerance.isEmpty() ? "" : " within " + tolerance)
        + "; obtained "
        + obtained;
  }
}
