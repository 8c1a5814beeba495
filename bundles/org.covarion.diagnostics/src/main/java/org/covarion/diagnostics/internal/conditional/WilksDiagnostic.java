package org.covarion.diagnostics.internal.conditional;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.diagnostics.internal.TwoSamples;
import org.osgi.service.component.annotations.Component;

/**
 * The factors of Wilks' ratio det A_H/det A_C, where A_H is the scatter of Phase I and A_C that of
 * Phase I and the n changed rows together. The factor W(k|J) is the ratio of the two residual sums
 * of squares of variable k on the q variables J. In control ((1 − W)/n)/(W/(ν0 − q)) is F on n and
 * ν0 − q degrees of freedom. A known baseline makes W tend to 1, so that ratio is shown instead.
 *
 * <p>It tests {@linkplain Sieve#inStages the factors given none, one and all} of the others. A
 * small factor is put down to the clearest change in the variable's mean, its spread or its
 * correlation with one of J. It sees added variation, from one row on, and no decrease.
 *
 * <p>Source: Mason, Chou and Young (2010), as described by Ebadi et al. (2021), section 6.1.
 */
@Component(service = Diagnostic.class)
public final class WilksDiagnostic extends AbstractDiagnostic {
  /** Declares the method. */
  public WilksDiagnostic() {
    super(
        new Description(
            "wilks-decomposition",
            "diagnostic",
            "Factors of Wilks' ratio",
            "Finds the variables, alone or given others, to which the changed rows add scatter."
                + " One row is enough. It does not see a decrease.",
            Provenance.RECONSTRUCTED,
            "Mason, Chou and Young (2010), as described by Ebadi et al. (2021), section 6.1"),
        "variable has gained scatter");
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    contrast.requireFullBaseline();
    TwoSamples samples = contrast.samples();
    int p = samples.dimension();
    double[] mean = samples.mean();
    double[] added =
        Matrices.of(
            p,
            (k, l) ->
                (samples.count() - 1) * samples.covariance()[k * p + l]
                    + mean[k] * mean[l] / samples.meanVariance());
    String figure = samples.known() ? "Variance ratio of " : "W of ";
    Sieve sieve =
        new Sieve(
            contrast,
            samples.count(),
            set -> factors(samples, added, set),
            term -> figure + term.name(contrast));
    sieve.inStages(settings.get(ALPHA));
    Map<Scores.Subject, ParameterChange> changes = new LinkedHashMap<>();
    for (ConditionalTerm term : sieve.caught()) {
      int k = term.variable();
      Scores.Subject cause =
          contrast.clearest(
              each ->
                  (each.k() == k && term.set().contains(each.l()))
                      || (each.l() == k && term.set().contains(each.k())));
      changes.putIfAbsent(cause, contrast.change(cause, term.ratio()));
    }
    return new Findings(List.copyOf(changes.values()), sieve.shown(), sieve.remarks());
  }

  /** Returns the factor of each variable of a set, from A_H = ν0·R and A_C = A_H + added. */
  private static List<ConditionalTerm> factors(
      TwoSamples samples, double[] added, List<Integer> set) {
    int size = set.size();
    double[] usual = Matrices.part(samples.usual(), samples.dimension(), set);
    double[] extra = Matrices.part(added, samples.dimension(), set);
    double[] before = Matrices.inverse(usual, size);
    double[] after =
        Matrices.inverse(
            Matrices.of(
                size, (k, l) -> usual[k * size + l] + extra[k * size + l] / samples.baseFreedom()),
            size);
    // This is ν0·(before − after), in a form that holds for an infinite ν0.
    double[] gain = Matrices.product(Matrices.product(before, extra, size), after, size);
    List<ConditionalTerm> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int at = i * size + i;
      double ratio =
          Math.max(0, gain[at]) / after[at] * samples.understatement(size - 1) / samples.count();
      terms.add(
          new ConditionalTerm(
              set.get(i), set, samples.known() ? ratio : after[at] / before[at], ratio));
    }
    return terms;
  }
}
