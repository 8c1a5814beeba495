package org.covarion.diagnostics.internal.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Scores.Subject;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.law.Laws;
import org.covarion.math.law.StudentScore;
import org.covarion.math.linear.Cholesky;
import org.osgi.service.component.annotations.Component;

/**
 * The pattern of T = L0⁻¹L1, where L0 is the lower Cholesky factor of R and L1 that of the scatter
 * of the changed rows. With a known baseline its entries are independent: T_kk² is χ² on n − k
 * degrees of freedom, for k from 1, and T_kl is N(0, 1). An extreme T_kk points to the spread of k
 * given the earlier variables, and an extreme T_kl to its link with l. It needs more rows than
 * variables.
 *
 * <p>With an estimated baseline and q = k − 1, T_kk²(1 − q/ν0)/(n − k) is F on n − k and ν0 − q,
 * and T_kl·√((ν0 − q)/(ν0 + Σ_{j&lt;k} T_jl²)) is Student's t on ν0 − q. Each is shown as a normal
 * score, and flagged at Bonferroni's threshold.
 *
 * <p>The authors' table of rules was not available. A change spills into later rows, so here the
 * first flagged row is put down to the clearest change among its variable's spread, its
 * correlations with earlier ones and their spreads. That variable is left out, and T found anew.
 *
 * <p>Source: Hung and Chen (2012), as described by Yeh, Lin and McGrath (2006), section 16, and
 * Ebadi et al. (2021), section 6.1.
 */
@Component(service = Diagnostic.class)
public final class BartlettDiagnostic extends AbstractDiagnostic {
  /** Declares the method. */
  public BartlettDiagnostic() {
    super(
        new Description(
            "bartlett-pattern",
            "diagnostic",
            "Cholesky pattern",
            "Tests each variable's spread and links given the columns before it, which suits"
                + " columns in process order. It needs more changed rows than variables.",
            Provenance.ADAPTED,
            "After Hung and Chen (2012), as described by Ebadi et al. (2021), section 6.1"),
        "spread or correlation has changed");
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    contrast.requireFullBaseline();
    contrast.requireRows(Math.max(3, contrast.samples().dimension() + 1));
    return withoutConstants(contrast, varying -> read(varying, settings.get(ALPHA)));
  }

  private static Findings read(Contrast contrast, double alpha) {
    int p = contrast.samples().dimension();
    double threshold = Laws.NORMAL.upperQuantile(alpha / p / (p + 1));
    List<Integer> left = new ArrayList<>(contrast.variables());
    double[] pattern = pattern(contrast.samples(), left);
    List<Findings.Term> terms = new ArrayList<>();
    for (int k = 0; k < p; k++) {
      for (int l = 0; l <= k; l++) {
        String name =
            l < k
                ? "Link of " + contrast.name(k) + " with " + contrast.name(l)
                : "Spread of " + contrast.name(k) + (k > 0 ? " given the columns before it" : "");
        double score = pattern[k * p + l];
        terms.add(new Findings.Term(name, score, Math.abs(score) > threshold));
      }
    }
    List<ParameterChange> changes = new ArrayList<>();
    for (int at = firstBeyond(pattern, threshold); at >= 0; at = firstBeyond(pattern, threshold)) {
      int k = left.get(at / left.size());
      Subject cause =
          contrast.clearest(
              each ->
                  left.contains(each.k())
                      && (each.kind() == ParameterChange.Kind.VARIANCE
                          ? each.k() <= k
                          : each.kind() == ParameterChange.Kind.CORRELATION && each.l() == k));
      changes.add(contrast.change(cause));
      left.remove(Integer.valueOf(cause.l()));
      pattern = left.isEmpty() ? new double[0] : pattern(contrast.samples(), left);
    }
    return new Findings(changes, terms, List.of());
  }

  private static int firstBeyond(double[] pattern, double threshold) {
    return IntStream.range(0, pattern.length)
        .filter(at -> Math.abs(pattern[at]) > threshold)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the normal scores of T for some variables, with zeros above the diagonal. */
  private static double[] pattern(TwoSamples samples, List<Integer> set) {
    int size = set.size();
    int p = samples.dimension();
    int freedom = samples.count() - 1;
    double[] triangle = Matrices.factor(Matrices.part(samples.covariance(), p, set), size);
    Cholesky.premultiply(
        Matrices.inverseFactor(Matrices.part(samples.usual(), p, set), size), size, triangle);
    double[] scores = new double[size * size];
    double[] above = new double[size];
    for (int k = 0; k < size; k++) {
      for (int l = 0; l <= k; l++) {
        double entry = Math.sqrt(freedom) * triangle[k * size + l];
        double t =
            entry * Math.sqrt(samples.understatement(k) / (1 + above[l] / samples.baseFreedom()));
        above[l] += entry * entry;
        if (l == k) {
          scores[k * size + l] =
              Laws.equivalent(t * t / (freedom - k), samples.ratioLaw(freedom - k, k), Laws.NORMAL);
        } else {
          scores[k * size + l] =
              samples.known() ? t : StudentScore.of(t, samples.baseFreedom() - k);
        }
      }
    }
    return scores;
  }
}
