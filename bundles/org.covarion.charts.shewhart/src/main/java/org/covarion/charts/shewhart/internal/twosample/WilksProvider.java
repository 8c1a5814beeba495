package org.covarion.charts.shewhart.internal.twosample;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.example.ScatterExample;
import org.covarion.math.law.Laws;
import org.covarion.math.law.MappedLaw;
import org.covarion.math.law.TwoSampleLaws;
import org.covarion.math.statistic.BaselineFreedom;
import org.covarion.math.statistic.TwoSampleRatio;
import org.osgi.service.component.annotations.Component;

/**
 * Wilks's ratio W = det A0/det(A0 + B), where A0 is the scatter of Phase I, on ν0 degrees of
 * freedom from N rows, and B is what the subgroup adds to it. In whitened terms A0 = ν0·I, and B is
 * the subgroup's scatter plus nN/(n + N)·ūū′. W lies in (0, 1] and signals when it is low. A step
 * costs O(p³).
 *
 * <p>Over Phase I too, W is Wilks's Λ on ν0 and n degrees of freedom. If the mean is ignored, B
 * lacks its second term and n − 1 stands for n. Where ν0 is not that of a fit, N is ν0 + 1.
 *
 * <p>Source: Mason, Chou and Young (2009), as described in Ebadi et al., section 4. Their Phase I
 * is of individuals; here it may be of subgroups, whose scatter is pooled.
 */
@Component(service = ChartProvider.class)
public final class WilksProvider implements ChartProvider {
  private static final Parameter<Mean> MEAN =
      Parameter.choice("mean", "Whether a shift of the mean counts as spread", Mean.WATCHED);

  private enum Mean {
    WATCHED,
    IGNORED
  }

  @Override
  public Description description() {
    return new Description(
        "wilks",
        "shewhart",
        "Wilks ratio",
        "Falls when the new rows enlarge the scatter of Phase I, by spreading or by lying off"
            + " target. Works with samples of any size, and does not see the spread shrink.",
        Provenance.RECONSTRUCTED,
        "Mason, Chou and Young (2009), as described in Ebadi et al., section 4");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MEAN, BaselineFreedom.PARAMETER);
  }

  @Override
  public Traits traits(Settings settings) {
    Traits traits =
        settings.get(MEAN) == Mean.WATCHED
            ? Traits.detecting(Change.SPREAD_INCREASE, Change.MEAN).reading(Input.MOMENTS)
            : Traits.detecting(Change.SPREAD_INCREASE)
                .reading(Input.SCATTER)
                .needing(Sizes.atLeast(2));
    return traits.memoryless().invariant(Invariance.AFFINE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double nu0 = BaselineFreedom.of(setup);
    boolean fitted = BaselineFreedom.isFitted(setup);
    double rows = fitted ? (double) setup.baseline().estimation().orElseThrow().rows() : nu0 + 1;
    boolean watched = setup.get(MEAN) == Mean.WATCHED;
    int nu = watched ? n : n - 1;
    double shrinkage = watched ? rows / (n + rows) : 1;
    ChartComponent component = ChartComponent.lower("W");
    if (nu == 1) {
      component = component.withLaw(rankOneLaw(p, shrinkage / nu0));
    }
    if (fitted) {
      component = component.withPredictiveLaw(TwoSampleLaws.wilks(p, nu, nu0));
    }
    return Blueprint.of(component, memory -> start(p, nu0, watched ? n * shrinkage : 0));
  }

  /** Where B has rank 1, W = 1/(1 + scale·χ²) with the baseline taken as true. */
  private static Law rankOneLaw(int p, double scale) {
    return new MappedLaw(
        Laws.chiSquared(p), false, x -> 1 / (1 + scale * x), w -> (1 / Math.max(w, 0) - 1) / scale);
  }

  private static Chart start(int p, double nu0, double meanWeight) {
    TwoSampleRatio ratio = new TwoSampleRatio(p, nu0);
    double[] added = new double[p * p];
    return (sample, out) -> {
      System.arraycopy(sample.scatter().matrix(), 0, added, 0, added.length);
      if (meanWeight > 0) {
        double[] mean = sample.mean();
        for (int i = 0; i < p; i++) {
          for (int j = 0; j < p; j++) {
            added[i * p + j] += meanWeight * mean[i] * mean[j];
          }
        }
      }
      out.put(0, Math.exp(-ratio.logGrowth(added)));
    };
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(ScatterExample.derived("wilks:freedom=80", 0.885017));
  }
}
