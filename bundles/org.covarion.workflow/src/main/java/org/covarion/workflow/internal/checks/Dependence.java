package org.covarion.workflow.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.covarion.api.chart.Law;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.covarion.workflow.internal.checks.Columns.Series;

/**
 * The checks that rows are independent: in time, within subgroups and between them. Autocorrelation
 * is that of {@link NormalScores}.
 */
public final class Dependence {
  /** This much adds a fifth to the variance of a long average, such as an EWMA. */
  private static final double LEAST_CORRELATION = 0.1;

  /** This much more variance in the means doubles the false alarms of three-sigma limits. */
  private static final double LEAST_EXCESS = 0.2;

  private final Excerpt excerpt;
  private final int[] sizes;
  private final int samples;
  private final int freedomWithin;

  /** Prepares the checks of these rows. */
  public Dependence(Excerpt excerpt) {
    this.excerpt = excerpt;
    sizes = excerpt.sizes();
    samples = excerpt.sampleCount();
    freedomWithin = excerpt.rowCount() - samples;
  }

  /** Checks the lag-1 autocorrelation of individual rows, or of subgroup means. */
  public Optional<Check> betweenSamples() {
    Neighbours neighbours = new Neighbours(excerpt.followers(), samples - 1);
    if (!neighbours.suffice()) {
      return Optional.empty();
    }
    NormalScores scores = new NormalScores(samples);
    return serial(
        Topic.AUTOCORRELATION,
        excerpt.hasSubgroups() ? "The subgroup means" : "The rows",
        series -> {
          double[] means = scores.of(scaledMeans(series));
          return neighbours.test(series.name(), means, Vectors.squaredLength(means));
        });
  }

  /** Checks the lag-1 autocorrelation of rows about the mean of their subgroup. */
  public Optional<Check> withinSubgroups() {
    IntStream.Builder later = IntStream.builder();
    int first = 0;
    for (int size : sizes) {
      IntStream.range(first + 1, first + size).forEach(later);
      first += size;
    }
    Neighbours neighbours = new Neighbours(later.build().toArray(), freedomWithin);
    if (!neighbours.suffice()) {
      return Optional.empty();
    }
    NormalScores scores = new NormalScores(excerpt.rowCount());
    return serial(
        Topic.WITHIN_SUBGROUPS,
        "The rows within subgroups",
        series -> {
          double[] rows = scores.of(excerpt.deviations(series.values()));
          return neighbours.test(series.name(), rows, squaresWithin(rows));
        });
  }

  /** Compares the variance of subgroup means with that within subgroups, by the F test. */
  public Optional<Check> ofSubgroupMeans() {
    if (samples < 2 || freedomWithin < Excerpt.FEWEST) {
      return Optional.empty();
    }
    Law law = Laws.fisher(samples - 1, freedomWithin);
    Function<Series, Effect> test =
        series -> {
          double between = Vectors.squaredLength(scaledMeans(series)) / (samples - 1);
          double ratio = between / (squaresWithin(series.values()) / freedomWithin);
          return new Effect(series.name(), Math.max(0, ratio - 1), law.above(ratio));
        };
    return screen(test, LEAST_EXCESS).map(Dependence::describeMeans);
  }

  private static Check describeMeans(Outcome outcome) {
    String ratio = Phrases.figure(1 + outcome.worst().figure());
    if (outcome.passed()) {
      return Check.pass(
          Topic.BETWEEN_SUBGROUPS,
          "The subgroup means vary about as the spread within subgroups explains: no variance is"
              + " more than %s times that.".formatted(ratio));
    }
    return Check.fail(
        Topic.BETWEEN_SUBGROUPS,
        "The subgroup means vary more than the spread within subgroups explains: their variance is"
            + " %s times that in %s.".formatted(ratio, outcome.where()),
        "Exclude any samples with a special cause. If the process always varies so, a chart of the"
            + " mean will signal too often: chart the subgroup means as individual rows.");
  }

  private Optional<Check> serial(Topic topic, String subject, Function<Series, Effect> test) {
    return screen(test, LEAST_CORRELATION).map(outcome -> describeSerial(topic, subject, outcome));
  }

  private static Check describeSerial(Topic topic, String subject, Outcome outcome) {
    String figure = Phrases.figure(outcome.worst().figure()) + " in " + outcome.where();
    if (outcome.passed()) {
      String reason =
          Math.abs(outcome.worst().figure()) < LEAST_CORRELATION
              ? "is too small to matter"
              : "could be chance";
      return Check.pass(
          topic,
          "%s show no clear autocorrelation: the largest at lag 1, %s, %s."
              .formatted(subject, figure, reason));
    }
    return Check.fail(
        topic,
        "%s are autocorrelated: the lag-1 autocorrelation is %s.".formatted(subject, figure),
        "Limits for independent rows will not keep their false-alarm rate. Use --prefilter var,"
            + " or sample further apart.");
  }

  /** Tests the variables and, if they pass, their residuals. */
  private Optional<Outcome> screen(Function<Series, Effect> test, double least) {
    List<Effect> variables = excerpt.columns().variables().stream().map(test).toList();
    if (variables.isEmpty()) {
      return Optional.empty();
    }
    List<Effect> failures = Effect.failures(variables, Effect.RISK / 2, least);
    if (!failures.isEmpty()) {
      String others = Phrases.likewise(Effect.variables(failures));
      return Optional.of(new Outcome(false, failures.get(0), others));
    }
    List<Effect> residuals = excerpt.columns().residuals().stream().map(test).toList();
    return Effect.failures(residuals, Effect.RISK / 2, least).stream()
        .findFirst()
        .map(worst -> new Outcome(false, worst, ", once other variables are allowed for"))
        .or(() -> Optional.of(new Outcome(true, Effect.largest(variables), "")));
  }

  /** Returns √n times each mean, so that samples of any size have one variance. */
  private double[] scaledMeans(Series series) {
    double[] means = excerpt.means(series.values());
    Arrays.setAll(means, i -> means[i] * Math.sqrt(sizes[i]));
    return means;
  }

  private double squaresWithin(double[] column) {
    return Vectors.squaredLength(excerpt.contrasts(column));
  }

  private record Outcome(boolean passed, Effect worst, String remark) {
    String where() {
      return "'" + worst.variable() + "'" + remark;
    }
  }
}
