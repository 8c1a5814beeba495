package org.covarion.diagnostics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.diagnostics.internal.Scores.Subject;
import org.covarion.math.law.Laws;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.statistic.PooledRows;

/**
 * The changed rows, pooled over their samples, beside the baseline. It puts what a method finds
 * into the user's variables and units.
 */
public final class Contrast {
  /** A variance or squared mean beyond this could overflow in a product. */
  private static final double HUGE = 1e100;

  private final String id;
  private final Evidence evidence;
  private final PooledRows rows;
  private final Scores scores;
  private final TwoSamples samples;

  Contrast(String id, Evidence evidence) {
    this.id = id;
    this.evidence = evidence;
    Baseline baseline = evidence.baseline();
    int p = baseline.dimension();
    rows = PooledRows.of(baseline, evidence.samples());
    scores = new Scores(baseline);
    samples =
        new TwoSamples(
            Matrices.of(p, (k, l) -> baseline.correlation(Math.max(k, l), Math.min(k, l))),
            baseline.estimation().map(fit -> (double) fit.rows()).orElse(Double.POSITIVE_INFINITY),
            baseline
                .estimation()
                .map(Estimation::degreesOfFreedom)
                .orElse(Double.POSITIVE_INFINITY),
            IntStream.range(0, p).mapToDouble(rows::mean).toArray(),
            Matrices.of(p, rows::covariance),
            rows.count());
    for (int k = 0; k < p; k++) {
      if (!(rows.mean(k) * rows.mean(k) + rows.covariance(k, k) < HUGE)) {
        throw error(
            "'" + name(k) + "' lies too far from the baseline to compute with",
            "check its values and units");
      }
    }
  }

  /** The in-control model. */
  public Baseline baseline() {
    return evidence.baseline();
  }

  /** The moments. */
  public TwoSamples samples() {
    return samples;
  }

  /** The positions of all the variables. */
  public List<Integer> variables() {
    return IntStream.range(0, samples.dimension()).boxed().toList();
  }

  /** Returns every mean, then every variance, then every correlation. */
  public List<Subject> subjects() {
    return scores.subjects();
  }

  /** The name of variable k. */
  public String name(int k) {
    return baseline().variables().get(k);
  }

  /** Returns the name of a parameter, such as "spread of depth". */
  public String name(Subject subject) {
    return switch (subject.kind()) {
      case MEAN -> "mean of " + name(subject.k());
      case VARIANCE -> "spread of " + name(subject.k());
      case CORRELATION -> "correlation of " + name(subject.k()) + " and " + name(subject.l());
    };
  }

  /** Returns the {@linkplain Scores score} of a parameter on its own, without its sign. */
  public double clarity(Subject subject) {
    return Math.abs(scores.of(subject, rows));
  }

  /** Returns the change in a parameter. */
  public ParameterChange change(Subject subject, double score) {
    return rows.change(subject.kind(), subject.k(), subject.l(), score);
  }

  /** The same, with its clarity as the score. */
  public ParameterChange change(Subject subject) {
    return change(subject, clarity(subject));
  }

  /** Returns the clearest of the parameters that could explain a finding; there must be one. */
  public Subject clearest(Predicate<Subject> suspect) {
    return subjects().stream()
        .filter(suspect)
        .max(Comparator.comparingDouble(this::clarity))
        .orElseThrow();
  }

  /** Returns the changes in the clearest of them, and in any that pass Bonferroni's threshold. */
  public List<ParameterChange> explain(Predicate<Subject> suspect, double alpha) {
    List<Subject> suspects = subjects().stream().filter(suspect).toList();
    double threshold = Laws.NORMAL.upperQuantile(alpha / 2 / suspects.size());
    Subject clearest = clearest(suspect);
    return suspects.stream()
        .filter(each -> each.equals(clearest) || clarity(each) > threshold)
        .map(this::change)
        .toList();
  }

  /** Returns random numbers that depend on the seed and the purpose alone. */
  public RandomStream random(String purpose) {
    return new RandomStream(RandomStream.derive(evidence.seed(), purpose));
  }

  /** Returns simulations of this comparison. */
  public Replicates replicates() {
    return new Replicates(samples, random("replicates"));
  }

  /** Returns a refusal in the method's name. */
  public InputException error(String problem, String remedy) {
    return new InputException(id, problem, remedy);
  }

  /** Refuses fewer changed rows than this. */
  public void requireRows(int least) {
    if (samples.count() < least) {
      throw error(
          "it needs " + least + " changed rows, and has " + samples.count(),
          "wait for more, or choose intervals, which can judge a single row");
    }
  }

  /** Refuses a baseline from too few rows to regress each variable on all the others. */
  public void requireFullBaseline() {
    if (samples.baseFreedom() < samples.dimension()) {
      throw error(
          "the baseline has "
              + Numbers.rounded(samples.baseFreedom(), 4)
              + " degrees of freedom for "
              + samples.dimension()
              + " variables",
          "give more Phase I rows or fewer columns, or choose intervals");
    }
  }

  /** Returns the same for some of the variables. */
  Contrast of(List<Integer> kept) {
    if (kept.size() == samples.dimension()) {
      return this;
    }
    UnaryOperator<double[]> pick = row -> kept.stream().mapToDouble(k -> row[k]).toArray();
    double[][] covariance = baseline().covariance();
    Baseline part =
        Baseline.of(
            kept.stream().map(this::name).toList(),
            pick.apply(baseline().mean()),
            kept.stream().map(k -> pick.apply(covariance[k])).toArray(double[][]::new));
    double[][] picked = Arrays.stream(evidence.rows()).map(pick).toArray(double[][]::new);
    return new Contrast(
        id,
        new Evidence(
            baseline().estimation().map(part::estimatedBy).orElse(part),
            List.of(new Subgroup("", picked)),
            evidence.seed()));
  }
}
