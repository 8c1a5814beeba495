package org.covarion.charts.nonparametric.internal.rank;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.LawFamily;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.charts.nonparametric.internal.ReferenceDepths;
import org.covarion.charts.nonparametric.internal.ReferenceRows;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.Depth;
import org.covarion.math.statistic.Window;
import org.osgi.service.component.annotations.Component;

/**
 * Liu's charts of r, the {@linkplain Ranks rank} of a row's depth among m {@link ReferenceDepths}.
 * All signal when they are low. The r chart plots the rank of one row, the Q chart the mean rank of
 * a subgroup, and the S chart, over t rows,
 *
 * <pre>
 * S = Σ(r − ½) / (t·√((1/m + 1/t)/12)).
 * </pre>
 *
 * <p>There are three departures. Phase I is split, where the source measures its rows in their own
 * cloud. Ranks are interpolated, so the rate is free of the law to within one rank. And S sums a
 * window of the latest rows, where the source sums them all and so grows ever slower to signal.
 *
 * <p>Ranks alone cannot give a false alarm rarer than n rows all falling below the m others. The r
 * and Q charts refuse such an ARL0. A step is O(n·log m) and n depths, plus the window for S.
 *
 * <p>Source: Liu (1995), with the formulas of the R package qcr.
 */
@Component(service = ChartProvider.class)
public final class DepthProvider extends AbstractChartProvider {
  private static final Parameter<Form> FORM =
      Parameter.choice(
          "form",
          "What is plotted: r for one row, q for a subgroup, s for the latest rows",
          Form.S);

  private static final Parameter<Depth> DEPTH =
      Parameter.choice(
          "depth", "The kind of depth; halfspace and simplicial need p = 2", Depth.MAHALANOBIS);

  private static final Parameter<Integer> WINDOW =
      Parameter.whole("window", "How many rows the s form sums", Range.closed(5, 10_000), 25);

  /** From this size on, the source takes Q for normal. */
  private static final int NORMAL_FROM = 5;

  private enum Form {
    R,
    Q,
    S
  }

  /** Declares the chart. */
  public DepthProvider() {
    super(
        new Description(
            "depth",
            "nonparametric",
            "Data depth",
            "Ranks each row by how central it is among the Phase I rows, and signals when rows lie"
                + " too far out. It cannot see a fall in spread."
                + ReferenceRows.STAND_IN,
            Provenance.DEFINED,
            "Liu (1995), with the formulas of the R package qcr"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE)
            .needingRows()
            .keepingRateUnder(LawFamily.ANY_CONTINUOUS)
            .invariant(Invariance.TRIANGULAR),
        FORM,
        DEPTH,
        WINDOW,
        ReferenceRows.SIZE);
  }

  @Override
  public Traits traits(Settings settings) {
    Traits any = super.traits(settings);
    Traits traits =
        switch (settings.get(DEPTH)) {
          case MAHALANOBIS -> any;
          case SPATIAL -> any.needingVariables(2);
          case HALFSPACE, SIMPLICIAL -> any.needingExactly(2);
        };
    return switch (settings.get(FORM)) {
      case R -> traits.needing(Sizes.INDIVIDUALS).memoryless();
      case Q -> traits.needing(Sizes.atLeast(2)).memoryless();
      case S -> traits;
    };
  }

  @Override
  public Blueprint prepare(Setup setup) {
    ReferenceDepths reference = new ReferenceDepths(setup, setup.get(DEPTH));
    Ranks ranks = new Ranks(reference.depths());
    return setup.get(FORM) == Form.S
        ? summed(setup.get(WINDOW), reference, ranks)
        : averaged(setup, reference, ranks);
  }

  private static Blueprint averaged(Setup setup, ReferenceDepths reference, Ranks ranks) {
    int n = setup.size();
    int m = ranks.count();
    double reach = CombinatoricsUtils.binomialCoefficientDouble(m + n, n);
    if (reach < setup.arl0()) {
      throw setup.error(
          "ranks among %d Phase I rows cannot give an ARL0 above %d"
              .formatted(m, Math.round(reach)),
          "use form=s, more reference rows or a lower --arl0");
    }
    return Blueprint.of(
            ChartComponent.lower(n == 1 ? "r" : "Q"),
            memory -> {
              ToDoubleFunction<double[]> gauge = reference.newGauge();
              return (sample, out) -> {
                double sum = 0;
                for (int row = 0; row < n; row++) {
                  sum += ranks.of(gauge.applyAsDouble(sample.raw(row)));
                }
                out.put(0, sum / n);
              };
            })
        .withTextbook("Liu's limit", alpha -> List.of(Limits.lower(printedLimit(alpha, m, n))));
  }

  private static double printedLimit(double alpha, int m, int n) {
    return n >= NORMAL_FROM
        ? 0.5 + Laws.NORMAL.lowerQuantile(alpha) * deviationOfMean(m, n)
        : Math.pow(CombinatoricsUtils.factorialDouble(n) * alpha, 1.0 / n) / n;
  }

  private static double deviationOfMean(int m, int rows) {
    return Math.sqrt((1.0 / m + 1.0 / rows) / 12);
  }

  private static Blueprint summed(int window, ReferenceDepths reference, Ranks ranks) {
    return Blueprint.of(
            ChartComponent.lower("S"),
            memory -> {
              ToDoubleFunction<double[]> gauge = reference.newGauge();
              Window latest = new Window(memory, "ranks", 1, window);
              return (sample, out) -> {
                for (int row = 0; row < sample.size(); row++) {
                  int at = latest.append();
                  latest.values()[at] = ranks.of(gauge.applyAsDouble(sample.raw(row)));
                }
                int t = latest.count();
                double sum = 0;
                for (int i = 0; i < t; i++) {
                  sum += latest.values()[i];
                }
                out.put(0, (sum / t - 0.5) / deviationOfMean(ranks.count(), t));
              };
            })
        .withTextbook("normal", alpha -> List.of(Limits.lower(Laws.NORMAL.lowerQuantile(alpha))));
  }
}
