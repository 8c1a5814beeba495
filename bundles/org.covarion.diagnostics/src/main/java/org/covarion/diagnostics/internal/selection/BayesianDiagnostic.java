package org.covarion.diagnostics.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.math.sample.RandomStream;
import org.osgi.service.component.annotations.Component;

/**
 * Gibbs sampling over which parameters have changed. The {@link Differences} t are N(θ, J⁻¹). Each
 * θ_i is 0, or with chance π is N(0, τ_i²), where τ_i² is the larger of mn/(m + n) and t_i², and π
 * is Beta(1, d). Given the rest, of which k have changed, the odds that θ_i has are (k + 1)/(2d − k
 * − 1) · exp(r²/2h)/(τ_i√h), with h = J_ii + 1/τ_i² and r = (J(t − θ))_i + J_ii·θ_i; it is then
 * N(r/h, 1/h).
 *
 * <p>A parameter is named if its posterior chance is above one half, provided that the strongest
 * passes its simulated limit. They are ranked by the posterior mean of θ.
 *
 * <p>After Wang, Xu and Shu (2020), as described by Ebadi et al. (2021), section 6.1. Their
 * indicators sit on a Wishart prior for the whitened covariance matrix, and so speak of increases
 * among whitened variables. These sit on the user's own parameters, at the price of a normal
 * approximation.
 */
@Component(service = Diagnostic.class)
public final class BayesianDiagnostic extends AbstractDiagnostic {
  private static final Parameter<Integer> SWEEPS =
      Parameter.whole(
          "sweeps",
          "Sweeps of the sampler, of which the first two fifths are dropped",
          Range.closed(100, 1e6),
          2000);

  /** Declares the method. */
  public BayesianDiagnostic() {
    super(
        new Description(
            "bayesian",
            "diagnostic",
            "Bayesian diagnosis",
            "Gives each mean, spread and correlation its posterior chance of having changed, by"
                + " Gibbs sampling.",
            Provenance.ADAPTED,
            "After Wang, Xu and Shu (2020), as described by Ebadi et al. (2021), section 6.1"),
        "mean, spread or correlation has changed",
        SWEEPS);
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    Differences.check(contrast);
    return withoutConstants(contrast, varying -> weigh(varying, settings));
  }

  private static Findings weigh(Contrast contrast, Settings settings) {
    Differences differences = new Differences(contrast.subjects(), contrast.samples());
    Findings.Term strongest = differences.strongest(contrast, settings.get(ALPHA));
    Posterior posterior = sample(contrast, differences, settings.get(SWEEPS));
    List<ParameterChange> changes = new ArrayList<>();
    List<Findings.Term> terms = new ArrayList<>();
    for (int i = 0; i < differences.size(); i++) {
      Scores.Subject subject = differences.subject(i);
      double chance = posterior.chance()[i];
      boolean named = strongest.flagged() && chance > 0.5;
      terms.add(
          new Findings.Term(
              "Chance that the " + contrast.name(subject) + " changed", chance, named));
      if (named) {
        changes.add(contrast.change(subject, Math.abs(posterior.mean()[i])));
      }
    }
    terms.sort(Comparator.comparingDouble(Findings.Term::value).reversed());
    terms.add(0, strongest);
    return new Findings(changes, terms, List.of());
  }

  private record Posterior(double[] chance, double[] mean) {}

  private static Posterior sample(Contrast contrast, Differences differences, int sweeps) {
    int d = differences.size();
    int kept = sweeps * 3 / 5;
    RandomStream random = contrast.random("gibbs");
    double unit = 1 / contrast.samples().meanVariance();
    double[] diagonal = new double[d];
    double[] slab = new double[d];
    Arrays.setAll(diagonal, i -> differences.information(i, i));
    Arrays.setAll(slab, i -> Math.max(unit, Math.pow(differences.value(i), 2)));
    double[] gradient = differences.gradient();
    double[] theta = new double[d];
    double[] chances = new double[d];
    double[] means = new double[d];
    int changed = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int i = 0; i < d; i++) {
        changed -= theta[i] == 0 ? 0 : 1;
        double h = diagonal[i] + 1 / slab[i];
        double r = gradient[i] + diagonal[i] * theta[i];
        double against = (2.0 * d - changed - 1) / (changed + 1) * Math.sqrt(slab[i] * h);
        double chance = 1 / (1 + against * Math.exp(-r * r / 2 / h));
        double next = random.uniform() < chance ? r / h + random.normal() / Math.sqrt(h) : 0;
        if (next != theta[i]) {
          subtract(gradient, next - theta[i], differences.column(i));
        }
        theta[i] = next;
        changed += next == 0 ? 0 : 1;
        if (sweep >= sweeps - kept) {
          chances[i] += chance;
          means[i] += chance * r / h;
        }
      }
    }
    Arrays.setAll(chances, i -> chances[i] / kept);
    Arrays.setAll(means, i -> means[i] / kept);
    return new Posterior(chances, means);
  }

  private static void subtract(double[] from, double times, double[] column) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= times * column[i];
    }
  }
}
