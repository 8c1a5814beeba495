package org.covarion.api.model;

/**
 * The verdict on one thing that limits assume of Phase I.
 *
 * @param topic what was checked
 * @param passed false if the data depart from the assumption both clearly and by enough to matter
 * @param finding what was found, with its figure, in whole sentences
 * @param remedy what to do about it, in whole sentences; empty if the check passed
 */
public record Check(Topic topic, boolean passed, String finding, String remedy) {
  /** What is checked, in the order of a report. */
  public enum Topic {
    /** Whether a row, or the mean of a subgroup, depends on those before it. */
    AUTOCORRELATION("Autocorrelation"),
    /** Whether a row depends on the one before it in its subgroup. */
    WITHIN_SUBGROUPS("Within subgroups"),
    /** Whether subgroup means vary more than the pooled covariance explains. */
    BETWEEN_SUBGROUPS("Between subgroups"),
    /** Whether skewness and tails are those of a normal law. */
    NORMALITY("Normality"),
    /** Whether a gauge is so coarse that many rows tie. */
    RESOLUTION("Resolution"),
    /** Whether a variable is nearly a linear combination of others. */
    CONDITIONING("Conditioning"),
    /** Whether Phase I is large enough. */
    SIZE("Size");

    private final String title;

    Topic(String title) {
      this.title = title;
    }

    /** Its name for people. */
    public String title() {
      return title;
    }
  }

  /** Returns a check that found nothing to act on. */
  public static Check pass(Topic topic, String finding) {
    return new Check(topic, true, finding, "");
  }

  /** Returns a check that failed. */
  public static Check fail(Topic topic, String finding, String remedy) {
    return new Check(topic, false, finding, remedy);
  }

  /** The finding and then any remedy, as a warning gives them. */
  public String message() {
    return remedy.isEmpty() ? finding : finding + " " + remedy;
  }
}
