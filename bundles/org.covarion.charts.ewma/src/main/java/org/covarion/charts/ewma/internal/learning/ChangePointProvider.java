package org.covarion.charts.ewma.internal.learning;

import java.util.Arrays;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Sampler;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The {@linkplain LargestSplit largest likelihood ratio} that the mean or the covariance changed at
 * some earlier row, from row 2(p + 1) on. Its limits move, so that a run which has come so far has
 * about the same chance of a false alarm at every row. Their shape is simulated for stages that
 * double in length, and their height is then calibrated.
 *
 * <p>Source: Zamba and Hawkins (2009), as described by Ebadi et al. (2021), section 5. They try
 * every earlier split.
 */
@Component(service = ChartProvider.class)
public final class ChangePointProvider extends AbstractChartProvider {
  private static final Parameter<Integer> WINDOW =
      Parameter.whole(
          "window",
          "How many of the latest rows are tried as the change point",
          Range.closed(1, 1000),
          40);

  /** Stage s has the ages from 2^s − 1 on, and the last has no end. */
  private static final int STAGES = 6;

  /** The limit of a stage rests on so many false alarms, which places their chance to 14%. */
  private static final int ALARMS = 50;

  /**
   * The shape hardly depends on the false-alarm rate, so it is found at one that is cheap to
   * simulate.
   */
  private static final Range SHAPED_ARL = Range.closed(50, 200);

  /** Declares the chart. */
  public ChangePointProvider() {
    super(
        new Description(
            "change-point",
            "ewma",
            "Change point",
            "Tests at each row whether the mean or the covariance changed at some recent one. Needs"
                + " no Phase I.",
            Provenance.RECONSTRUCTED,
            "Zamba and Hawkins (2009), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(
                Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .needing(Sizes.INDIVIDUALS)
            .selfStarting()
            .invariant(Invariance.AFFINE),
        WINDOW);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    LargestSplit.Layout layout = LargestSplit.Layout.of(setup.dimension(), setup.get(WINDOW));
    double chance = 1 / Math.max(SHAPED_ARL.low(), Math.min(setup.arl0(), SHAPED_ARL.high()));
    double[] shape = setup.constants("shape of limits", sampler -> shape(sampler, layout, chance));
    return Blueprint.of(
        ChartComponent.upper("G"),
        memory -> new ChangePointChart(new LargestSplit(memory, layout), shape));
  }

  private static int stage(double age) {
    return Math.min(Math.getExponent(age + 1), STAGES - 1);
  }

  /** Returns the limit of each stage, as a multiple of the last. */
  private static double[] shape(Sampler sampler, LargestSplit.Layout layout, double chance) {
    double[] limits = new double[STAGES];
    for (int stage = 0; stage < STAGES; stage++) {
      double[] highest = new double[(int) (ALARMS / (1 - Math.pow(1 - chance, 1 << stage)))];
      for (int run = 0; run < highest.length; ) {
        highest[run] =
            highestIn(stage, limits, new LargestSplit(sampler.newMemory(), layout), sampler);
        run += Double.isNaN(highest[run]) ? 0 : 1;
      }
      Arrays.sort(highest);
      limits[stage] = highest[highest.length - 1 - ALARMS];
    }
    return Arrays.stream(limits).map(limit -> limit / limits[STAGES - 1]).toArray();
  }

  /** Returns the highest G of a new run within a stage, or NaN if the run signals before it. */
  private static double highestIn(int stage, double[] limits, LargestSplit split, Sampler sampler) {
    double highest = 0;
    while (split.age() < (2 << stage) - 2) {
      double g = split.add(sampler.next(1).raw(0));
      if (Double.isNaN(g)) {
        continue;
      }
      if (stage(split.age()) == stage) {
        highest = Math.max(highest, g);
      } else if (g > limits[stage(split.age())]) {
        return Double.NaN;
      }
    }
    return highest;
  }

  private record ChangePointChart(LargestSplit split, double[] shape) implements Chart {
    @Override
    public void update(Sample sample, Readings out) {
      double g = split.add(sample.raw(0));
      if (!Double.isNaN(g)) {
        out.put(0, g, g / shape[stage(split.age())]);
      } else if (split.age() >= 0) {
        out.skip("a variable has been constant, or has depended on the others");
      }
    }

    @Override
    public double limit(int component, double threshold) {
      return threshold * shape[stage(split.age())];
    }
  }
}
