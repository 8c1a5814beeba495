package org.covarion.api;

/**
 * What users are told of a method.
 *
 * @param id its public name: lower-case letters, digits and hyphens
 * @param family the group that it is listed in, such as {@code ewma}
 * @param title a few words to head a plot
 * @param summary a sentence or two on what it computes and when to use it
 * @param provenance how closely it is known to follow the source
 * @param source the authors, year and equation
 */
public record Description(
    String id, String family, String title, String summary, Provenance provenance, String source) {

  /** Checks that the id can be typed on a command line. */
  public Description {
    if (!id.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
      throw new IllegalArgumentException(
          "The id '" + id + "' must be lower-case letters and digits, joined by hyphens");
    }
  }
}
