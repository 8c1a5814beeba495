package org.covarion.design.internal.estimation;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Correlations;
import org.covarion.math.linear.LinearMap;
import org.covarion.math.linear.Vectors;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.sample.Noise;
import org.covarion.math.sample.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * A baseline taken as the true process. Its errors follow a given law, or are its own Phase I
 * residuals drawn again. With a prefilter they drive that model. Immutable.
 */
final class Truth {
  /**
   * A resampled row gets this much normal noise, in standard deviations, so that repeats of it are
   * not exact ties.
   */
  private static final double JITTER = 0.1;

  /** A row is not drawn again within so many draws, which would make a subgroup nearly singular. */
  private static final int APART = 16;

  private static final int BURN_IN = 200;
  private static final int GROWTH_STEPS = 1000;

  private final int p;
  private final Baseline standardized;
  private final Noise law;
  private final LinearMap correlate;
  private final double[][] residuals;
  private final @Nullable Prefilter model;

  Truth(Baseline baseline, boolean resampled, Noise law) {
    this.law = law;
    p = baseline.dimension();
    Whitening whitening = new Whitening(baseline);
    standardized = Baseline.of(baseline.variables(), new double[p], Correlations.of(baseline));
    correlate = LinearMap.of(p, whitening::correlate);
    residuals =
        (resampled ? Forecaster.residuals(baseline) : List.<Subgroup>of())
            .stream()
                .flatMap(sample -> Arrays.stream(sample.rows()))
                .map(double[]::clone)
                .toArray(double[][]::new);
    Arrays.stream(residuals).forEach(row -> whitening.standardize(row, row));
    model = baseline.prefilter().map(each -> stable(standardized(each, baseline))).orElse(null);
  }

  /** The mean and the covariance of the errors. */
  Baseline standardized() {
    return standardized;
  }

  /** Returns the independent errors. */
  Rows errors() {
    double[] noise = new double[p];
    Rows drawn =
        (random, row) -> {
          law.draw(random, noise);
          correlate.apply(noise, row);
        };
    return residuals.length == 0 ? drawn : resampled(drawn);
  }

  private Rows resampled(Rows normal) {
    int[] recent = new int[Math.min(APART, residuals.length / 2)];
    Arrays.fill(recent, -1);
    double keep = Math.sqrt(1 - JITTER * JITTER);
    return (random, row) -> {
      double[] drawn = residuals[drawApart(random, recent)];
      normal.next(random, row);
      for (int k = 0; k < p; k++) {
        row[k] = keep * drawn[k] + JITTER * row[k];
      }
    };
  }

  private int drawApart(RandomStream random, int[] recent) {
    while (true) {
      int index = random.below(residuals.length);
      boolean fresh = true;
      for (int earlier : recent) {
        fresh &= earlier != index;
      }
      if (fresh) {
        System.arraycopy(recent, 0, recent, 1, recent.length - 1);
        recent[0] = index;
        return index;
      }
    }
  }

  /** Returns the process, once it has forgotten its start. */
  Rows process(RandomStream start) {
    Rows errors = errors();
    if (model == null) {
      return errors;
    }
    Forecaster forecaster = new Forecaster(model);
    Rows process =
        (random, row) -> {
          errors.next(random, row);
          forecaster.generate(row);
        };
    double[] row = new double[p];
    for (int t = 0; t < BURN_IN; t++) {
      process.next(start, row);
    }
    return process;
  }

  private static Prefilter standardized(Prefilter prefilter, Baseline baseline) {
    return scaled(
        prefilter, (lag, k, l) -> baseline.standardDeviation(l) / baseline.standardDeviation(k));
  }

  /**
   * A fit to a trend can explode when it is run forwards, so its roots are drawn in to the unit
   * circle.
   */
  private static Prefilter stable(Prefilter prefilter) {
    Prefilter model = prefilter;
    for (double growth = growth(model); growth > 1 + 1e-4; growth = growth(model)) {
      double shrink = 1 / Math.min(growth, 1.1);
      model = scaled(model, (lag, k, l) -> Math.pow(shrink, lag + 1));
    }
    return model;
  }

  /** The factor by which one error grows at each step, in the long run. */
  private static double growth(Prefilter model) {
    Forecaster forecaster = new Forecaster(model);
    double[] row = new double[model.centre().length];
    new RandomStream(0).normals(row);
    double[] peaks = new double[2];
    for (int t = 0; t < 2 * GROWTH_STEPS; t++) {
      forecaster.generate(row);
      double size = Vectors.largestMagnitude(row);
      if (!(size < 1e100)) {
        return Double.POSITIVE_INFINITY;
      }
      peaks[t / GROWTH_STEPS] = Math.max(peaks[t / GROWTH_STEPS], size);
      Arrays.fill(row, 0);
    }
    return Math.pow(peaks[1] / peaks[0], 1.0 / GROWTH_STEPS);
  }

  private interface Factor {
    double of(int lag, int k, int l);
  }

  private static Prefilter scaled(Prefilter prefilter, Factor factor) {
    int p = prefilter.centre().length;
    double[][][] lags = new double[prefilter.order()][p][p];
    for (int lag = 0; lag < lags.length; lag++) {
      for (int k = 0; k < p; k++) {
        for (int l = 0; l < p; l++) {
          lags[lag][k][l] = prefilter.lags()[lag][k][l] * factor.of(lag, k, l);
        }
      }
    }
    return new Prefilter(prefilter.spec(), new double[p], lags, prefilter.carry());
  }
}
