package org.covarion.contract;

/**
 * What a check found.
 *
 * @param passed whether the provider kept its promise
 * @param expected what it promised, with the tolerance and the source
 * @param obtained what it did
 */
public record Finding(boolean passed, String expected, String obtained) {
  @Override
  public String toString() {
    return "expected " + expected + "; obtained " + obtained;
  }
}
