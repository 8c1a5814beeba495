package org.covarion.api.diagnosis;

import java.util.List;
import java.util.Locale;
import org.covarion.api.Numbers;

/**
 * One mean, standard deviation or correlation that changed, in the user's own variables and units.
 *
 * @param kind which of those
 * @param variables the variable, or the two of a correlation
 * @param before its in-control value; for a variance, the standard deviation
 * @param after its value in the changed samples
 * @param score the weight of the evidence, on the method's own scale
 */
public record ParameterChange(
    Kind kind, List<String> variables, double before, double after, double score) {
  /** What changed. */
  public enum Kind {
    /** A mean. */
    MEAN,
    /** A variance, which is given by its root. */
    VARIANCE,
    /** A correlation. */
    CORRELATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the list. */
  public ParameterChange {
    variables = List.copyOf(variables);
  }

  /** Returns it as a sentence, with enough digits to tell the two values apart. */
  public String sentence() {
    double apart =
        Math.log10(Math.max(Math.abs(before), Math.abs(after)) / Math.abs(after - before));
    int digits = (int) Math.min(15, 2 + Math.max(0, Math.ceil(apart - 0.5)));
    String subject =
        switch (kind) {
          case MEAN -> "mean";
          case VARIANCE -> "spread";
          case CORRELATION -> "correlation";
        };
    return "The %s of %s %s from %s to %s."
        .formatted(
            subject,
            String.join(" and ", variables),
            after > before ? "rose" : "fell",
            Numbers.rounded(before, digits),
            Numbers.rounded(after, digits));
  }
}
