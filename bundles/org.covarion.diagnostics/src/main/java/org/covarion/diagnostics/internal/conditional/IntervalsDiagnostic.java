package org.covarion.diagnostics.internal.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Law;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.diagnostics.internal.Scores.Subject;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.covarion.math.sample.RandomStream;
import org.osgi.service.component.annotations.Component;

/**
 * Intervals that hold together for the shift in every mean and the ratio of every standard
 * deviation to the baseline's. What an interval shows to have changed is named. From three rows on
 * the means and the spreads each have half the risk; before that there are only the means.
 *
 * <p>A shift is x̄_k − μ0_k ± C·σ0_k·√(1/n + 1/m), with the new spread for σ0_k if that has clearly
 * risen. Bonferroni's C is Student's quantile at α/2p. Hayter and Tsui's is the 1 − α quantile of
 * max |Y_k| for Y ~ N(0, R), which is simulated and carried to the same tail of Student's law. The
 * ratios always have Bonferroni's intervals, from the F law.
 *
 * <p>Sources: Hayter and Tsui (1994), as described by Chowdhury (2025), section 2.4;
 * Guerrero-Cusumano (1995), as described by Yeh, Lin and McGrath (2006), section 16.
 */
@Component(service = Diagnostic.class)
public final class IntervalsDiagnostic extends AbstractDiagnostic {
  private static final Parameter<Critical> CRITICAL =
      Parameter.choice(
          "critical",
          "How the intervals of the means are made to hold together",
          Critical.HAYTER_TSUI);

  /** How many simulated maxima lie beyond C. */
  private static final int DRAWS_BEYOND = 400;

  private enum Critical {
    HAYTER_TSUI,
    BONFERRONI
  }

  /** Declares the method. */
  public IntervalsDiagnostic() {
    super(
        new Description(
            "intervals",
            "diagnostic",
            "Simultaneous intervals",
            "Says how far each mean and each spread has moved, with intervals that hold together."
                + " It does not look at correlations.",
            Provenance.RECONSTRUCTED,
            "Hayter and Tsui (1994), as described by Chowdhury (2025), section 2.4; Yeh, Lin and"
                + " McGrath (2006), section 16"),
        "mean or spread has changed",
        CRITICAL);
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    TwoSamples samples = contrast.samples();
    int p = samples.dimension();
    boolean spreads = samples.count() >= Scores.leastRows(ParameterChange.Kind.VARIANCE);
    double alpha = settings.get(ALPHA) / (spreads ? 2 : 1);
    List<ParameterChange> changes = new ArrayList<>();
    List<Findings.Term> ratios = new ArrayList<>();
    double[] variances = new double[p];
    Arrays.fill(variances, 1);
    if (spreads) {
      Law law = samples.ratioLaw(samples.count() - 1, 0);
      double upper = law.upperQuantile(alpha / 2 / p);
      double lower = law.lowerQuantile(alpha / 2 / p);
      for (int k = 0; k < p; k++) {
        double low = Math.sqrt(samples.variance(k) / upper);
        double high = Math.sqrt(samples.variance(k) / lower);
        ratios.addAll(ends("Factor on the spread of " + contrast.name(k), low, high, 1));
        if (low > 1 || high < 1) {
          changes.add(contrast.change(new Subject(ParameterChange.Kind.VARIANCE, k, k)));
          variances[k] = Math.max(1, samples.variance(k));
        }
      }
    }
    double each =
        settings.get(CRITICAL) == Critical.BONFERRONI ? alpha / p : chanceOfEach(contrast, alpha);
    double critical = Math.sqrt(samples.ratioLaw(1, 0).upperQuantile(each));
    List<Findings.Term> terms = new ArrayList<>();
    for (int k = 0; k < p; k++) {
      double unit = contrast.baseline().standardDeviation(k);
      double shift = unit * samples.mean()[k];
      double half =
          unit * critical * Math.sqrt(variances[k] / samples.count() + 1 / samples.baseRows());
      terms.addAll(ends("Shift in the mean of " + contrast.name(k), shift - half, shift + half, 0));
      if (Math.abs(shift) > half) {
        changes.add(contrast.change(new Subject(ParameterChange.Kind.MEAN, k, k)));
      }
    }
    terms.addAll(ratios);
    return new Findings(
        changes,
        terms,
        spreads ? List.of() : List.of("There are too few changed rows to judge the spreads."));
  }

  private static List<Findings.Term> ends(String name, double low, double high, double unchanged) {
    boolean flagged = low > unchanged || high < unchanged;
    return List.of(
        new Findings.Term(name + ", at least", low, flagged),
        new Findings.Term(name + ", at most", high, flagged));
  }

  /** Returns P(|Y_k| > C), which lies between Šidák's value for independent variables and α. */
  private static double chanceOfEach(Contrast contrast, double alpha) {
    int p = contrast.samples().dimension();
    double[] factor = Matrices.factor(contrast.samples().usual(), p);
    RandomStream random = contrast.random("largest mean");
    double[] draw = new double[p];
    double[] largest = new double[(int) Math.ceil(DRAWS_BEYOND / alpha)];
    for (int i = 0; i < largest.length; i++) {
      random.normals(draw);
      Cholesky.multiply(factor, p, draw, draw);
      largest[i] = Vectors.largestMagnitude(draw);
    }
    Arrays.sort(largest);
    double chance = 2 * Laws.NORMAL.above(largest[largest.length - DRAWS_BEYOND]);
    return Math.min(alpha, Math.max(chance, 1 - Math.pow(1 - alpha, 1.0 / p)));
  }
}
