package org.covarion.math.sample;

import java.util.Arrays;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Scatter;
import org.covarion.math.linear.Whitening;
import org.jspecify.annotations.Nullable;

/**
 * A reusable {@link Sample}, for one thread. It is loaded in one form and derives the others on
 * demand. It allocates only when it first meets a larger subgroup or a new kind of request.
 */
public final class SampleBuffer implements Sample {
  private static final int RAW = 1;
  private static final int STANDARDIZED = 1 << 1;
  private static final int WHITENED = 1 << 2;
  private static final int MEAN = 1 << 3;
  private static final int STANDARDIZED_MEAN = 1 << 4;
  private static final int SCATTER = 1 << 5;
  private static final int ABOUT_TARGET = 1 << 6;
  private static final int STANDARDIZED_SCATTER = 1 << 7;

  private final Whitening whitening;
  private final int p;
  private final double[] mean;
  private final double[] standardizedMean;
  private double[][] raw = {};
  private double[][] standardized = {};
  private double[][] whitened = {};
  private @Nullable ScatterBuffer scatter;
  private @Nullable ScatterBuffer aboutTarget;
  private @Nullable ScatterBuffer standardizedScatter;
  private int n;
  private int known;

  /** Makes an empty buffer for samples from this baseline. */
  public SampleBuffer(Whitening whitening) {
    this.whitening = whitening;
    p = whitening.dimension();
    mean = new double[p];
    standardizedMean = new double[p];
  }

  /** Loads a copy of measured rows. */
  public void load(double[][] rows) {
    begin(rows.length, RAW | STANDARDIZED | WHITENED);
    for (int j = 0; j < n; j++) {
      System.arraycopy(rows[j], 0, raw[j], 0, p);
      whitening.standardize(raw[j], standardized[j]);
      whitening.decorrelate(standardized[j], whitened[j]);
    }
  }

  /** Begins a sample, and returns the arrays whose first n the caller fills with whitened rows. */
  public double[][] loadWhitened(int size) {
    begin(size, WHITENED);
    return whitened;
  }

  /** Begins a sample that has no rows; the caller goes on to give its mean, its scatter or both. */
  void loadMoments(int size) {
    n = size;
    known = 0;
  }

  /** Returns the array that the caller fills with the whitened mean. */
  double[] setMean() {
    known |= MEAN;
    return mean;
  }

  /** Returns the array whose lower triangle the caller fills with the scatter's factor. */
  double[] setScatterFactor() {
    known |= SCATTER;
    scatter = orNew(scatter);
    return scatter.setFactor(n - 1);
  }

  private void begin(int size, int forms) {
    if (size > whitened.length) {
      raw = new double[size][p];
      standardized = new double[size][p];
      whitened = new double[size][p];
    }
    n = size;
    known = forms;
  }

  @Override
  public int size() {
    return n;
  }

  @Override
  public int dimension() {
    return p;
  }

  @Override
  public double[] raw(int row) {
    if (lacks(RAW)) {
      for (int j = 0; j < n; j++) {
        whitening.unstandardize(standardized(j), raw[j]);
      }
    }
    return raw[row];
  }

  @Override
  public double[] standardized(int row) {
    if (lacks(STANDARDIZED)) {
      for (int j = 0; j < n; j++) {
        whitening.correlate(whitened(j), standardized[j]);
      }
    }
    return standardized[row];
  }

  @Override
  public double[] whitened(int row) {
    return whitenedRows()[row];
  }

  private double[][] whitenedRows() {
    if ((known & WHITENED) == 0) {
      throw new IllegalStateException("The chart reads more of a sample than its traits declare");
    }
    return whitened;
  }

  @Override
  public double[] mean() {
    if (n == 1) {
      return whitened(0);
    }
    if (lacks(MEAN)) {
      average(whitenedRows());
    }
    return mean;
  }

  /** Averages about the first row, so that a variable that never changes has no scatter at all. */
  private void average(double[][] rows) {
    double[] first = rows[0];
    Arrays.fill(mean, 0);
    for (int j = 1; j < n; j++) {
      for (int k = 0; k < p; k++) {
        mean[k] += rows[j][k] - first[k];
      }
    }
    for (int k = 0; k < p; k++) {
      mean[k] = first[k] + mean[k] / n;
    }
  }

  @Override
  public double[] standardizedMean() {
    if (lacks(STANDARDIZED_MEAN)) {
      whitening.correlate(mean(), standardizedMean);
    }
    return standardizedMean;
  }

  @Override
  public Scatter scatter() {
    ScatterBuffer buffer = scatter;
    if (buffer == null || (known & SCATTER) == 0) {
      buffer = orNew(buffer);
      buffer.setRows(whitenedRows(), n, mean());
      scatter = buffer;
      known |= SCATTER;
    }
    return buffer;
  }

  @Override
  public Scatter scatterAboutTarget() {
    ScatterBuffer buffer = aboutTarget;
    if (lacks(ABOUT_TARGET) || buffer == null) {
      buffer = orNew(buffer);
      buffer.setAboutZero(scatter(), mean());
      aboutTarget = buffer;
    }
    return buffer;
  }

  @Override
  public Scatter standardizedScatter() {
    ScatterBuffer buffer = standardizedScatter;
    if (lacks(STANDARDIZED_SCATTER) || buffer == null) {
      buffer = orNew(buffer);
      if ((known & WHITENED) != 0) {
        standardized(0);
        buffer.setRows(standardized, n, standardizedMean());
      } else {
        double[] factor = buffer.setFactor(n - 1);
        System.arraycopy(scatter().cholesky(), 0, factor, 0, factor.length);
        whitening.correlateFactor(factor);
      }
      standardizedScatter = buffer;
    }
    return buffer;
  }

  private ScatterBuffer orNew(@Nullable ScatterBuffer buffer) {
    return buffer == null ? new ScatterBuffer(p) : buffer;
  }

  /** Whether a form is still to be computed, which the caller then does. */
  private boolean lacks(int form) {
    boolean lacking = (known & form) == 0;
    known |= form;
    return lacking;
  }
}
