package org.covarion.diagnostics.internal.selection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.diagnostics.internal.Scores.Subject;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.linear.Vectors;

/**
 * The estimated change in each of the d parameters, in standard errors, as a vector t that is about
 * N(θ, J⁻¹). A spread is on the log scale and a correlation on Fisher's, with errors √(c/2) and √c
 * for c = 1/(n − 1) + 1/ν0. A mean is judged by the larger of the old spread and the new.
 *
 * <p>J is the normal information at one correlation matrix P, with Ω = P⁻¹, so no d × d matrix is
 * inverted. Before scaling, its entries are Ω_kl for two means; δ_kl + Ω_kl·P_kl for two log
 * spreads; Ω_ij for the spread of i or j and their correlation; and Ω_ki·Ω_lj + Ω_kj·Ω_li for two
 * correlations. P is midway between the old matrix and the new, with a ridge of √c/2: a relation
 * any tighter than that is not linear in these parameters over the range of their errors.
 */
final class Differences {
  /** The most parameters that a search takes in. */
  static final int MOST_CHOSEN = 200;

  /** The remark of a search that got so far. */
  static final String CUT_SHORT =
      "So much has changed that the search stopped at " + MOST_CHOSEN + " parameters.";

  /** The columns of J for this many variables fill 90 MB. */
  private static final int MOST_VARIABLES = 80;

  private static final double NEARLY_ONE = 1 - 1e-12;

  private final List<Subject> subjects;
  private final int p;
  private final double[] middle;
  private final double[] inverse;
  private final double[] scale;
  private final double[] values;
  private final double[] gradient;
  private final Map<Integer, double[]> columns = new HashMap<>();

  Differences(List<Subject> subjects, TwoSamples samples) {
    this.subjects = subjects;
    p = samples.dimension();
    double c = 1.0 / (samples.count() - 1) + 1 / samples.baseFreedom();
    double shrink = 1 / (1 + Math.sqrt(c) / 2);
    middle =
        Matrices.of(
            p,
            (k, l) ->
                k == l ? 1 : shrink * (samples.usual()[k * p + l] + samples.correlation(k, l)) / 2);
    inverse = Matrices.inverse(middle, p);
    scale = new double[subjects.size()];
    values = new double[subjects.size()];
    Arrays.setAll(scale, i -> scale(subjects.get(i)));
    Arrays.setAll(values, i -> value(subjects.get(i), samples, c));
    gradient = weigh();
  }

  /** Refuses a comparison for which this would be too rough or too large. */
  static void check(Contrast contrast) {
    int p = contrast.samples().dimension();
    contrast.requireFullBaseline();
    contrast.requireRows(
        Scores.leastRows(
            p == 1 ? ParameterChange.Kind.VARIANCE : ParameterChange.Kind.CORRELATION));
    if (p > MOST_VARIABLES) {
      throw contrast.error(
          "there are " + p + " variables", "choose at most " + MOST_VARIABLES + " with --columns");
    }
  }

  /**
   * Returns the largest fall in χ² that one parameter can bring, flagged if chance alone would give
   * it less often than alpha.
   */
  Findings.Term strongest(Contrast contrast, double alpha) {
    double limit =
        contrast.replicates().limit(alpha, draw -> new Differences(subjects, draw).largestFall());
    double fall = largestFall();
    return new Findings.Term("Largest chi-squared of one parameter", fall, fall > limit);
  }

  /** The number of parameters, d. */
  int size() {
    return values.length;
  }

  /** Parameter i. */
  Subject subject(int i) {
    return subjects.get(i);
  }

  /** t_i. */
  double value(int i) {
    return values[i];
  }

  /** Returns a copy of Jt. */
  double[] gradient() {
    return gradient.clone();
  }

  /** Returns χ² = t′Jt. */
  double chiSquared() {
    return Vectors.dot(values, gradient);
  }

  /** Returns column j of J, which the caller must not change. */
  double[] column(int j) {
    return columns.computeIfAbsent(
        j, key -> IntStream.range(0, size()).mapToDouble(i -> information(i, j)).toArray());
  }

  /** Returns J_ij. */
  double information(int i, int j) {
    return scale[i]
        * scale[j]
        * unscaled(subjects.get(Math.min(i, j)), subjects.get(Math.max(i, j)));
  }

  private double largestFall() {
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      largest = Math.max(largest, gradient[i] * gradient[i] / information(i, i));
    }
    return largest;
  }

  /** The first parameter does not come after the second. */
  private double unscaled(Subject first, Subject second) {
    int k = first.k();
    int l = first.l();
    int i = second.k();
    int j = second.l();
    boolean alike = first.kind() == second.kind();
    return switch (first.kind()) {
      case MEAN -> alike ? inverse[k * p + i] : 0;
      case VARIANCE ->
          alike
              ? (k == i ? 1 : 0) + inverse[k * p + i] * middle[k * p + i]
              : (k == i || k == j ? inverse[i * p + j] : 0);
      case CORRELATION ->
          inverse[k * p + i] * inverse[l * p + j] + inverse[k * p + j] * inverse[l * p + i];
    };
  }

  private double scale(Subject subject) {
    double correlation = middle[subject.k() * p + subject.l()];
    return switch (subject.kind()) {
      case MEAN -> 1;
      case VARIANCE -> Math.sqrt(0.5);
      case CORRELATION -> 1 - correlation * correlation;
    };
  }

  private static double value(Subject subject, TwoSamples samples, double c) {
    int k = subject.k();
    int l = subject.l();
    return switch (subject.kind()) {
      case MEAN ->
          samples.mean()[k]
              / Math.sqrt(
                  Math.max(1, samples.variance(k)) / samples.count() + 1 / samples.baseRows());
      case VARIANCE -> Math.log(samples.variance(k)) / Math.sqrt(2 * c);
      case CORRELATION ->
          (FastMath.atanh(NEARLY_ONE * samples.correlation(k, l))
                  - FastMath.atanh(NEARLY_ONE * samples.usual()[k * samples.dimension() + l]))
              / Math.sqrt(c);
    };
  }

  /** Finds Jt in O(p³), through ΩΔΩ, where Δ is the change that t makes in P to first order. */
  private double[] weigh() {
    double[] change =
        Matrices.of(p, (k, l) -> middle[k * p + l] * scale[p] * (values[p + k] + values[p + l]));
    for (int i = 2 * p; i < size(); i++) {
      change[subject(i).k() * p + subject(i).l()] += scale[i] * values[i];
      change[subject(i).l() * p + subject(i).k()] += scale[i] * values[i];
    }
    double[] half = Matrices.product(inverse, change, p);
    double[] whole = Matrices.product(half, inverse, p);
    double[] weighed = Arrays.copyOf(Matrices.times(inverse, Arrays.copyOf(values, p)), size());
    for (int i = p; i < size(); i++) {
      weighed[i] = scale[i] * (i < 2 * p ? half : whole)[subject(i).k() * p + subject(i).l()];
    }
    return weighed;
  }
}
