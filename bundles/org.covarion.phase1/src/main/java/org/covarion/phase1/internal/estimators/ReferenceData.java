package org.covarion.phase1.internal.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.Numbers;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Collinearity;
import org.covarion.math.linear.Whitening;
import org.covarion.phase1.internal.Rows;

/**
 * Phase I samples as the estimators see them. Σ is the covariance within subgroups, to which a
 * subgroup of one row adds nothing. If every sample is one row, they count as a single group.
 */
final class ReferenceData {
  /** The fewest degrees of freedom from which the error of a correlation can be judged. */
  static final int LEAST_TO_REGULARIZE = 3;

  private final List<String> variables;
  private final List<Subgroup> samples;
  private final double[][] rows;
  private final List<double[][]> groups;

  ReferenceData(List<String> variables, List<Subgroup> samples) {
    this.variables = variables;
    this.samples = samples.stream().filter(sample -> sample.size() > 0).toList();
    rows = samples.stream().flatMap(s -> Arrays.stream(s.rows())).toArray(double[][]::new);
    groups =
        isIndividuals()
            ? List.<double[][]>of(rows)
            : this.samples.stream().map(Subgroup::rows).toList();
  }

  private ReferenceData(ReferenceData whole, List<double[][]> groups) {
    variables = whole.variables;
    samples = whole.samples;
    rows = groups.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    this.groups = groups;
  }

  /** Returns the rows at these positions, each still in its group. */
  ReferenceData keeping(int[] positions) {
    BitSet kept = new BitSet();
    Arrays.stream(positions).forEach(kept::set);
    List<double[][]> parts = new ArrayList<>();
    int start = 0;
    for (double[][] group : groups) {
      parts.add(Rows.select(group, kept.get(start, start + group.length).stream().toArray()));
      start += group.length;
    }
    parts.removeIf(part -> part.length == 0);
    return new ReferenceData(this, parts);
  }

  List<String> variables() {
    return variables;
  }

  int dimension() {
    return variables.size();
  }

  double[][] rows() {
    return rows;
  }

  boolean isIndividuals() {
    return samples.stream().allMatch(sample -> sample.size() == 1);
  }

  /** The degrees of freedom within groups, ν. */
  int freedom() {
    return rows.length - groups.size();
  }

  /**
   * Returns rows of mean zero whose scatter is that within groups. Individuals are centred. A
   * subgroup of n gives its n − 1 Helmert contrasts, which at the normal law are independent N(0,
   * Σ).
   */
  double[][] deviations() {
    if (isIndividuals()) {
      double[] mean = Rows.mean(rows);
      return Arrays.stream(rows).map(row -> Rows.difference(row, mean)).toArray(double[][]::new);
    }
    List<double[]> contrasts = new ArrayList<>();
    for (double[][] group : groups) {
      double[] sum = new double[dimension()];
      for (int j = 1; j < group.length; j++) {
        double[] contrast = Rows.difference(group[j], group[0]);
        double length = Math.sqrt(j * (j + 1.0));
        for (int k = 0; k < sum.length; k++) {
          double entry = contrast[k];
          contrast[k] = (j * entry - sum[k]) / length;
          sum[k] += entry;
        }
        contrasts.add(contrast);
      }
    }
    return contrasts.toArray(double[][]::new);
  }

  /** Returns the covariance pooled within groups. */
  double[] covariance() {
    return Rows.scatter(deviations(), new double[dimension()], freedom());
  }

  /** Refuses fewer degrees of freedom than an estimator needs, and then constant variables. */
  ReferenceData require(int leastFreedom) {
    if (freedom() < leastFreedom) {
      throw tooFew(leastFreedom);
    }
    List<Integer> constant =
        IntStream.range(0, dimension()).filter(this::isConstant).boxed().toList();
    if (!constant.isEmpty()) {
      throw unvarying(constant);
    }
    return this;
  }

  /** Refuses variables that are collinear throughout. */
  void requireFullRank(Settings settings) {
    Whitening.check(baseline(rows[0], covariance(), freedom(), settings));
  }

  /** Returns a baseline that records how it was fitted to these samples. */
  Baseline baseline(double[] mean, double[] covariance, double freedom, Settings settings) {
    int p = dimension();
    double[][] matrix = new double[p][];
    Arrays.setAll(matrix, k -> Arrays.copyOfRange(covariance, k * p, (k + 1) * p));
    return Baseline.of(variables, mean, matrix)
        .estimatedBy(
            new Estimation(
                settings.spec().toString(),
                samples.size(),
                rows.length,
                freedom,
                Subgroup.commonestSize(samples),
                List.of()));
  }

  private boolean isConstant(int k) {
    return groups.stream()
        .allMatch(group -> Arrays.stream(group).allMatch(row -> row[k] == group[0][k]));
  }

  private InputException tooFew(int leastFreedom) {
    String more = "add at least " + (leastFreedom - freedom()) + " more";
    return new InputException(
        "Phase I",
        rows.length
            + " rows leave "
            + freedom()
            + " degrees of freedom for "
            + dimension()
            + " variables",
        freedom() < LEAST_TO_REGULARIZE
            ? more
            : "use --estimator shrinkage, " + more + ", or name fewer variables in --columns");
  }

  private InputException unvarying(List<Integer> constant) {
    List<String> names = constant.stream().map(variables::get).toList();
    String where = isIndividuals() ? "" : " within a subgroup";
    String remedy =
        names.size() == dimension()
            ? "give data that vary" + where
            : "add " + Collinearity.dropOption(names) + " to monitor the rest";
    if (names.size() > 1) {
      return new InputException(
          "variables " + Names.quoted(names), "they never vary" + where, remedy);
    }
    return new InputException(
        "variable " + Names.quoted(names),
        isIndividuals()
            ? "it is always " + Numbers.exact(rows[0][constant.get(0)])
            : "it never varies" + where,
        remedy);
  }
}
