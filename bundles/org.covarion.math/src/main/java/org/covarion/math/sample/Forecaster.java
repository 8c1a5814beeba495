package org.covarion.math.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.LinearMap;

/**
 * A running {@link Prefilter}, for one thread. With a carry, the first errors after a start have a
 * larger variance; the innovations algorithm of Brockwell and Davis scales them to the settled one.
 */
public final class Forecaster {
  private final int p;
  private final double[] centre;
  private final LinearMap[] lags;
  private final double carry;

  /** The latest rows less the centre, the newest first. */
  private final double[] earlier;

  private final double[] carried;

  /**
   * The rows since the start, up to the order; and the next error's variance as a multiple of the
   * settled one.
   */
  private final double[] progress;

  private final double[] forecast;

  /** Starts a prefilter, with its state in arrays that are claimed by name and length. */
  public Forecaster(Prefilter prefilter, BiFunction<String, Integer, double[]> arrays) {
    centre = prefilter.centre();
    p = centre.length;
    lags = Arrays.stream(prefilter.lags()).map(LinearMap::new).toArray(LinearMap[]::new);
    carry = prefilter.carry();
    earlier = arrays.apply("earlier rows", p * lags.length);
    carried = arrays.apply("carried error", p);
    progress = arrays.apply("progress", 2);
    forecast = new double[p];
    restart();
  }

  /** Starts one whose state nobody saves. */
  public Forecaster(Prefilter prefilter) {
    this(prefilter, (name, length) -> new double[length]);
  }

  /**
   * Returns the residuals of the Phase I samples that a baseline keeps, or the samples themselves
   * if it has no prefilter.
   */
  public static List<Subgroup> residuals(Baseline baseline) {
    return baseline
        .prefilter()
        .map(each -> residuals(each, baseline.samples()))
        .orElse(baseline.samples());
  }

  /** Returns the residuals of samples in time order. */
  public static List<Subgroup> residuals(Prefilter prefilter, List<Subgroup> samples) {
    return samples.stream().map(new Forecaster(prefilter)::residuals).toList();
  }

  /** Forgets the rows, as after a break in time. */
  public void restart() {
    Arrays.fill(earlier, 0);
    Arrays.fill(carried, 0);
    progress[0] = 0;
    progress[1] = 1 + carry * carry;
  }

  /**
   * Takes the next sample. One with no rows is a break. If any row has no forecast, there are no
   * residuals.
   */
  public Subgroup residuals(Subgroup sample) {
    if (sample.size() == 0) {
      restart();
    }
    double[][] rows = new double[sample.size()][p];
    boolean complete = true;
    for (int j = 0; j < rows.length; j++) {
      complete &= filter(sample.rows()[j], rows[j]);
    }
    return new Subgroup(sample.label(), complete ? rows : new double[0][]);
  }

  /**
   * Takes the next row and sets its residual, which may be the same array; false if there is no
   * forecast yet.
   */
  public boolean filter(double[] row, double[] residual) {
    boolean ready = beginStep();
    double variance = progress[1];
    double scale = 1 / Math.sqrt(variance);
    for (int k = 0; k < p; k++) {
      earlier[k] = row[k] - centre[k];
      double error = ready ? earlier[k] - forecast[k] : 0;
      carried[k] = carry / variance * error;
      residual[k] = centre[k] + scale * error;
    }
    endStep(ready);
    return ready;
  }

  /** Runs the model forwards: replaces an error by the row, less the centre, that it leads to. */
  public void generate(double[] error) {
    beginStep();
    for (int k = 0; k < p; k++) {
      carried[k] = carry * error[k];
      earlier[k] = forecast[k] + error[k];
      error[k] = earlier[k];
    }
  }

  /** Makes the forecast, and room for the new row. */
  private boolean beginStep() {
    for (int k = 0; k < p; k++) {
      forecast[k] = -carried[k];
    }
    for (int l = 0; l < lags.length; l++) {
      lags[l].addTo(forecast, earlier, l * p);
    }
    System.arraycopy(earlier, 0, earlier, p, earlier.length - p);
    return progress[0] >= lags.length;
  }

  private void endStep(boolean ready) {
    if (ready) {
      progress[1] = 1 + carry * carry * (1 - 1 / progress[1]);
    } else {
      progress[0]++;
    }
  }
}
