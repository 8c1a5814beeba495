package org.covarion.design.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.covarion.api.InputException;
import org.covarion.api.chart.Input;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.sample.Noise;
import org.covarion.math.sample.NormalPopulation;
import org.covarion.math.sample.Population;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Fitter;
import org.covarion.runtime.Installed;
import org.covarion.runtime.internal.site.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * The worlds that a user may be in. In each, Phase I turned out one way, and the in-control process
 * is what a monitor of that fit would see.
 *
 * <p>A chart that sees nothing but whitened rows is the same in every world. One that also uses the
 * correlations or the Phase I rows is prepared again for those that the world's Phase I gave.
 *
 * <p>A world comes from simulating Phase I and fitting it again, prefilter and all. For classical
 * estimates of normal data, the fit is drawn straight from its Wishart law instead. So it is after
 * a very long Phase I, whose error is small. Neither shortcut is taken where a chart needs the
 * rows.
 */
public final class Worlds {
  private static final int MOST_TRIES = 50;
  private static final int LONG_PHASE_ONE = 2000;
  private static final int ROWS_PER_COEFFICIENT = 40;

  /** Fewer rows than this say too little of the law that they came from. */
  private static final int LEAST_RESAMPLED = 20;

  private final Baseline baseline;
  private final Estimation fit;
  private final Fitter fitter;
  private final boolean resampled;
  private final boolean refitted;
  private final boolean keepsRows;
  private final Optional<Noise> shape;
  private @Nullable Truth truth;

  /**
   * One world, for one thread.
   *
   * @param population its in-control process, whitened by its fit
   * @param fitted that fit, in whatever units it was simulated
   */
  public record World(Population population, Baseline fitted) {}

  /**
   * Describes the worlds of an estimated baseline.
   *
   * @param resampled whether the errors are its own residuals rather than normal
   * @param keepsRows whether each world must have its own Phase I rows
   * @param shape the law of errors that are not resampled, if it is not normal
   * @throws InputException if it lacks what that needs
   */
  public Worlds(
      Catalogue catalogue,
      Baseline baseline,
      boolean resampled,
      boolean keepsRows,
      Optional<Noise> shape) {
    this.keepsRows = keepsRows;
    this.shape = shape;
    this.baseline = baseline;
    this.resampled = resampled;
    fit =
        baseline
            .estimation()
            .orElseThrow(
                () ->
                    new InputException(
                        "the baseline",
                        "it does not say how many samples it came from",
                        "fit it to data, or give that number with --reference-size"));
    long kept = baseline.samples().stream().mapToLong(Subgroup::size).sum() - order();
    if (resampled && kept < LEAST_RESAMPLED) {
      throw new InputException(
          "--limits bootstrap",
          "the baseline holds " + Math.max(0, kept) + " Phase I rows",
          "fit it to at least " + LEAST_RESAMPLED + " rows");
    }
    fitter = Fitter.of(catalogue, baseline);
    long ample =
        Math.max(
            LONG_PHASE_ONE, (long) ROWS_PER_COEFFICIENT * baseline.dimension() * (1 + order()));
    refitted = keepsRows || shape.isPresent() || (!isClassical() && fit.rows() < ample);
  }

  private int order() {
    return baseline.prefilter().map(Prefilter::order).orElse(0);
  }

  /** Whether the classical laws of estimation hold. */
  public boolean isClassical() {
    return !resampled && shape.isEmpty() && fitter.isClassical();
  }

  /**
   * Whether the rows are independent and normal, so that a chart which needs no baseline is the
   * same in every world.
   */
  public boolean isNormal() {
    return !resampled && shape.isEmpty() && order() == 0;
  }

  /** The providers whose code the worlds depend on. */
  public List<Installed<?>> providers() {
    return fitter.providers();
  }

  /** Spells out the rest that they depend on. */
  public String key() {
    StringJoiner key = new StringJoiner(" ");
    key.add(fit.excluding(List.of()).toString());
    if (!isClassical()) {
      key.add(Arrays.toString(baseline.mean())).add(Arrays.deepToString(baseline.covariance()));
      baseline
          .prefilter()
          .ifPresent(
              f ->
                  key.add(
                      f.spec()
                          + Arrays.toString(f.centre())
                          + Arrays.deepToString(f.lags())
                          + f.carry()));
    }
    if (resampled) {
      baseline.samples().forEach(sample -> key.add(Arrays.deepToString(sample.rows())));
    }
    return Fingerprint.of(key.toString());
  }

  /** About how many multiplications a row takes. It only sets how much is simulated. */
  public double rowCost() {
    double p = baseline.dimension();
    return 15 * p + p * p * (refitted ? 0.5 + order() / 2.0 : 0.5);
  }

  /** About how many a world takes before its first row. */
  public double setupCost() {
    double p = baseline.dimension();
    double fitting =
        (fitter.isClassical() || order() > 0 ? 2 : 20)
            * (double) fit.rows()
            * (100 + Math.pow(p * (1 + order()), 2));
    return 2000 + 3 * p * p * p + (refitted ? fitting : 0);
  }

  /**
   * Returns the baseline with the correlations and any rows of a world. Its own units stay, so that
   * one limit serves in every world.
   */
  public Baseline baselineIn(World world) {
    int p = baseline.dimension();
    double[][] covariance = new double[p][p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l < p; l++) {
        covariance[k][l] =
            world.fitted().correlation(k, l)
                * (baseline.standardDeviation(k) * baseline.standardDeviation(l));
      }
    }
    return Baseline.of(baseline.variables(), baseline.mean(), covariance)
        .estimatedBy(fit)
        .keeping(keepsRows ? inOwnUnits(world.fitted()) : List.of());
  }

  private List<Subgroup> inOwnUnits(Baseline fitted) {
    Whitening from = new Whitening(fitted);
    Whitening to = new Whitening(baseline);
    List<Subgroup> samples = new ArrayList<>();
    for (Subgroup sample : Forecaster.residuals(fitted)) {
      double[][] rows = new double[sample.size()][baseline.dimension()];
      for (int j = 0; j < rows.length; j++) {
        from.standardize(sample.rows()[j], rows[j]);
        to.unstandardize(rows[j], rows[j]);
      }
      samples.add(new Subgroup(sample.label(), rows));
    }
    return samples;
  }

  /**
   * Draws a world.
   *
   * @param correlated whether its correlations will be used, and so must be those of this process
   */
  public World draw(RandomStream random, boolean correlated) {
    for (int tries = 1; ; tries++) {
      try {
        return refitted ? refit(random) : fromWishart(random, correlated);
      } catch (InputException e) {
        // The user's own Phase I could be fitted, so the worlds are those in which that is so.
        if (tries == MOST_TRIES) {
          throw new InputException(
              "Phase I",
              "simulated copies of it cannot be fitted (" + e.getMessage() + ")",
              "give more rows, or use --limits known");
        }
      }
    }
  }

  private synchronized Truth truth() {
    if (truth == null) {
      truth = new Truth(baseline, resampled, shape.orElse(RandomStream::normals));
    }
    return truth;
  }

  private World refit(RandomStream random) {
    Rows process = truth().process(random);
    int warmUp = (order() + fit.subgroupSize() - 1) / fit.subgroupSize();
    List<Subgroup> samples = phaseOne(process, random, warmUp);
    Baseline fitted = fitter.refit(baseline.variables(), samples).keeping(samples);
    return new World(
        isNormal()
            ? NormalPopulation.of(truth().standardized(), new Whitening(fitted))
            : new SeenThrough(process, fitted),
        fitted);
  }

  /**
   * The rows are shared evenly among as many samples as were fitted, after those that a prefilter
   * uses up.
   */
  private List<Subgroup> phaseOne(Rows process, RandomStream random, int warmUp) {
    List<Subgroup> samples = new ArrayList<>();
    for (long i = -warmUp; i < fit.samples(); i++) {
      long size = i < 0 ? fit.subgroupSize() : (fit.rows() + i) / fit.samples();
      double[][] rows = new double[(int) size][baseline.dimension()];
      Arrays.stream(rows).forEach(row -> process.next(random, row));
      samples.add(new Subgroup("", rows));
    }
    return samples;
  }

  private World fromWishart(RandomStream random, boolean correlated) {
    Baseline process =
        resampled || correlated ? truth().standardized() : Baseline.standard(baseline.dimension());
    Baseline fitted = around(process, random);
    return new World(
        resampled
            ? new SeenThrough(truth().errors(), fitted)
            : NormalPopulation.of(process, new Whitening(fitted)),
        fitted);
  }

  /** Draws classical estimates of a process whose mean is 0 and whose variances are 1. */
  private Baseline around(Baseline process, RandomStream random) {
    int p = process.dimension();
    int nu = (int) Math.max(p, Math.min(Math.round(fit.degreesOfFreedom()), Integer.MAX_VALUE - 1));
    SampleBuffer sample = new SampleBuffer(new Whitening(process));
    NormalPopulation.IN_CONTROL.draw(random, nu + 1, Input.MOMENTS, sample);
    double[] scatter = sample.standardizedScatter().matrix();
    double[][] covariance = new double[p][];
    Arrays.setAll(
        covariance,
        k -> Arrays.stream(scatter, k * p, (k + 1) * p).map(entry -> entry / nu).toArray());
    double scale = Math.sqrt((nu + 1.0) / (double) fit.rows());
    return Baseline.of(
        process.variables(),
        Arrays.stream(sample.standardizedMean()).map(z -> scale * z).toArray(),
        covariance);
  }
}
