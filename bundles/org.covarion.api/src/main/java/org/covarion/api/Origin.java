package org.covarion.api;

/**
 * The bundle that a provider came from.
 *
 * @param bundle its symbolic name
 * @param version its version
 */
public record Origin(String bundle, String version) {
  @Override
  public String toString() {
    return bundle + " " + version;
  }
}
