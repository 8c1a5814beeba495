package org.covarion.workflow.internal.checks;

import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;
import org.covarion.math.law.Laws;
import org.covarion.workflow.internal.checks.Columns.Series;

/**
 * Checks each variable's skewness and kurtosis, and Mardia's kurtosis of them all. Subgroups are
 * judged by the contrasts within them, so that a mean that moves is not taken for a heavy tail.
 */
public final class Normality {
  /** This much skewness, or excess kurtosis, doubles the false alarms of three-sigma limits. */
  private static final double LEAST_MOMENT = 0.5;

  /** What that kurtosis adds to the variance of T² for one variable. */
  private static final double LEAST_EXCESS = 0.25;

  private static final double RISK = Effect.RISK / 3;

  private final Columns columns;
  private final String subject;
  private final int n;

  private Normality(Columns columns, String subject) {
    this.columns = columns;
    this.subject = subject;
    n = columns.variables().get(0).values().length;
  }

  /** Returns the verdict, if there are rows enough. */
  public static Optional<Check> check(Excerpt excerpt) {
    boolean grouped = excerpt.hasSubgroups();
    Columns columns =
        grouped
            ? Columns.of(excerpt.variables(), k -> excerpt.contrasts(excerpt.values(k)))
            : excerpt.columns();
    if (columns.variables().stream().allMatch(each -> each.values().length < Excerpt.FEWEST)) {
      return Optional.empty();
    }
    String subject = grouped ? "The differences within subgroups" : "The rows";
    return Optional.of(new Normality(columns, subject).judge());
  }

  private Check judge() {
    List<Effect> skewness = columns.variables().stream().map(Shape::skewness).toList();
    List<Effect> kurtosis = columns.variables().stream().map(this::excessKurtosis).toList();
    Optional<String> fault =
        fault("a skewness", skewness)
            .or(() -> fault("an excess kurtosis", kurtosis))
            .or(this::jointFault);
    if (fault.isPresent()) {
      return Check.fail(
          Topic.NORMALITY,
          subject + " are not normal: " + fault.get() + ".",
          "Exclude any samples with a special cause; otherwise use --limits bootstrap.");
    }
    return Check.pass(
        Topic.NORMALITY,
        "%s look normal enough: the largest skewness is %s, and the largest excess kurtosis %s."
            .formatted(
                subject,
                Phrases.figure(Effect.largest(skewness).figure()),
                Phrases.figure(Effect.largest(kurtosis).figure())));
  }

  private Effect excessKurtosis(Series series) {
    double kurtosis = Shape.kurtosis(List.of(series));
    return Effect.ofScore(series.name(), kurtosis - 3, Shape.kurtosisScore(kurtosis, n, 1));
  }

  private static Optional<String> fault(String moment, List<Effect> tests) {
    List<Effect> failures = Effect.failures(tests, RISK, LEAST_MOMENT);
    return failures.stream()
        .findFirst()
        .map(
            worst ->
                "'%s' has %s of %s, where normal data have 0%s"
                    .formatted(
                        worst.variable(),
                        moment,
                        Phrases.figure(worst.figure()),
                        Phrases.likewise(Effect.variables(failures))));
  }

  /** The mean of T² over the rows is p, so b₂ − p² is its variance. */
  private Optional<String> jointFault() {
    double p = columns.residuals().size();
    if (n - 1 - p < 1) {
      return Optional.empty();
    }
    double kurtosis = Shape.kurtosis(columns.residuals());
    double ratio = (kurtosis - p * p) / (Shape.normalKurtosis(n, p) - p * p);
    double chance = Laws.NORMAL.above(Shape.kurtosisScore(kurtosis, n, p));
    if (chance >= RISK || ratio < 1 + LEAST_EXCESS) {
      return Optional.empty();
    }
    return Optional.of(
        "by Mardia's kurtosis their tails are heavy, and T² has %s times its normal variance"
            .formatted(Phrases.figure(ratio)));
  }
}
