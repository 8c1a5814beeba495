package org.covarion.diagnostics.internal.conditional;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.chart.Law;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;

/**
 * The evidence against one variable of a set, given the rest of that set.
 *
 * @param variable its position
 * @param set the positions of the set, which holds it
 * @param value the figure that the method shows
 * @param ratio the same on the scale of {@link TwoSamples#ratioLaw}
 */
record ConditionalTerm(int variable, List<Integer> set, double value, double ratio) {
  /**
   * Returns T²(set) − T²(set without k) for each k, where T² = z̄′R⁻¹z̄/(1/n + 1/m). With q others,
   * Rao's ratio term·(ν0 − q)/(ν0 + T²(set without k)) is F on 1 and ν0 − q degrees of freedom.
   * Where the residual of k clearly varies more than it did, the ratio is cut to allow for that.
   */
  static List<ConditionalTerm> ofMeans(TwoSamples samples, List<Integer> set) {
    int size = set.size();
    double[] inverse =
        Matrices.inverse(Matrices.part(samples.usual(), samples.dimension(), set), size);
    double error = Math.sqrt(samples.meanVariance());
    double[] mean = set.stream().mapToDouble(k -> samples.mean()[k] / error).toArray();
    double[] residual = Matrices.times(inverse, mean);
    double total = Vectors.dot(mean, residual);
    double[] later = Matrices.part(samples.covariance(), samples.dimension(), set);
    double[] spread = Matrices.product(Matrices.product(inverse, later, size), inverse, size);
    double understatement = samples.understatement(size - 1);
    List<ConditionalTerm> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int at = i * size + i;
      double value = residual[i] * residual[i] / inverse[at];
      double leverage = 1 + Math.max(0, total - value) / samples.baseFreedom();
      // An estimated regression fits its own rows too well, and new ones too badly.
      double growth = spread[at] / inverse[at] * understatement * understatement;
      terms.add(
          new ConditionalTerm(
              set.get(i),
              set,
              value,
              value * understatement / leverage / widening(samples, growth)));
    }
    return terms;
  }

  /** The factor on the variance of a mean, if that of its rows grew by three standard errors. */
  private static double widening(TwoSamples samples, double growth) {
    int n = samples.count();
    return n > 1 && growth > 1 + 3 * Math.sqrt(2.0 / (n - 1) + 2 / samples.baseFreedom())
        ? (growth / n + 1 / samples.baseRows()) / samples.meanVariance()
        : 1;
  }

  /** Returns T² of all the variables, flagged by its own law. */
  static Findings.Term wholeT2(TwoSamples samples, double alpha) {
    int p = samples.dimension();
    double[] mean = samples.mean();
    double total =
        Vectors.dot(mean, Matrices.solve(samples.usual(), mean)) / samples.meanVariance();
    Law law = samples.known() ? Laws.chiSquared(p) : Laws.hotelling(p, samples.baseFreedom());
    return new Findings.Term("T² of all the variables", total, total > law.upperQuantile(alpha));
  }

  /** Returns the change in its variable's mean. */
  ParameterChange meanChange(Contrast contrast, double score) {
    return contrast.change(
        new Scores.Subject(ParameterChange.Kind.MEAN, variable, variable), score);
  }

  /** Returns its name, such as "depth given width". */
  String name(Contrast contrast) {
    return contrast.name(variable)
        + switch (set.size()) {
          case 1 -> " alone";
          case 2 -> " given " + contrast.name(set.get(1 - set.indexOf(variable)));
          default -> " given the " + (set.size() - 1) + " others";
        };
  }
}
