package org.covarion.charts.nonparametric.internal.sign;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.LawFamily;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.nonparametric.internal.ReferenceDepths;
import org.covarion.charts.nonparametric.internal.ReferenceRows;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Depth;
import org.covarion.math.statistic.Moments;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The EWMA of B = arcsin √(A/n), from its in-control mean, where A counts the rows of a subgroup
 * that lie outside an ellipsoid. In control A is binomial. A step is O(np²).
 *
 * <p>The source's ellipsoid is u′u = p, and the chance of lying outside it depends on the law. That
 * is {@code cut=dimension}. By default the ellipsoid passes through the median of the {@link
 * ReferenceDepths}, which makes the chance a half for any law. A row just on it, as from a coarse
 * gauge, counts for the part that keeps the chance at a half in Phase I.
 *
 * <p>Source: Haq and Khoo (2018), as in Ebadi et al. (2021), section 6.2.
 */
@Component(service = ChartProvider.class)
public final class SignEwmaProvider extends AbstractChartProvider {
  private static final Parameter<Cut> CUT =
      Parameter.choice(
          "cut",
          "What a row's T² is compared with: its Phase I median, or p as in the source",
          Cut.MEDIAN);

  private static final Traits SIGNS =
      Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE);

  private enum Cut {
    MEDIAN,
    DIMENSION
  }

  /** Says how far a row of a sample counts as outside, from 0 to 1. For one thread. */
  @FunctionalInterface
  private interface Outside {
    double of(Sample sample, int row);
  }

  /** Declares the chart. */
  public SignEwmaProvider() {
    super(
        new Description(
            "sign-ewma",
            "nonparametric",
            "EWMA sign chart",
            "Smooths the share of rows that lie further out than half of Phase I did, however far."
                + ReferenceRows.STAND_IN,
            Provenance.DEFINED,
            "Haq and Khoo (2018), as in Ebadi et al. (2021), section 6.2"),
        SIGNS
            .needingRows()
            .keepingRateUnder(LawFamily.ANY_CONTINUOUS)
            .invariant(Invariance.TRIANGULAR),
        Weights.LAMBDA_BELOW_ONE,
        CUT,
        ReferenceRows.SIZE);
  }

  @Override
  public Traits traits(Settings settings) {
    return settings.get(CUT) == Cut.MEDIAN
        ? super.traits(settings)
        : SIGNS.invariant(Invariance.AFFINE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    if (setup.get(CUT) == Cut.DIMENSION) {
      Outside beyond = (sample, row) -> Vectors.squaredLength(sample.whitened(row)) > p ? 1 : 0;
      return blueprint(setup, Laws.chiSquared(p).above(p), () -> beyond);
    }
    ReferenceDepths reference = new ReferenceDepths(setup, Depth.MAHALANOBIS);
    double[] depths = reference.depths();
    double median = depths[depths.length / 2];
    long below = Arrays.stream(depths).filter(depth -> depth < median).count();
    long tied = Arrays.stream(depths).filter(depth -> depth == median).count();
    double onCut = (depths.length / 2.0 - (double) below) / (double) tied;
    return blueprint(
        setup,
        0.5,
        () -> {
          ToDoubleFunction<double[]> gauge = reference.newGauge();
          return (sample, row) -> {
            double depth = gauge.applyAsDouble(sample.raw(row));
            return depth == median ? onCut : depth < median ? 1 : 0;
          };
        });
  }

  private static Blueprint blueprint(Setup setup, double chance, Supplier<Outside> signs) {
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    BySize<Moments> moments = new BySize<>(n, size -> moments(size, chance));
    return Blueprint.of(
        ChartComponent.twoSided("EWMA of B"),
        memory -> {
          Outside outside = signs.get();
          ToDoubleFunction<Sample> b = Smoothed.rescaled(n, moments, sample -> b(sample, outside));
          return Smoothed.withConstantLimits(
              memory, lambda, moments.get(n).mean(), (sample, out) -> b.applyAsDouble(sample));
        });
  }

  private static double b(Sample sample, Outside outside) {
    double count = 0;
    for (int row = 0; row < sample.size(); row++) {
      count += outside.of(sample, row);
    }
    return Math.asin(Math.sqrt(count / sample.size()));
  }

  private static Moments moments(int n, double chance) {
    BinomialDistribution law = BinomialDistribution.of(n, chance);
    double mean = 0;
    double square = 0;
    for (int count = 0; count <= n; count++) {
      double b = Math.asin(Math.sqrt((double) count / n));
      mean += law.probability(count) * b;
      square += law.probability(count) * b * b;
    }
    return new Moments(mean, Math.sqrt(square - mean * mean));
  }
}
