package org.covarion.workflow.internal.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.io.BaselineFile;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.covarion.runtime.Catalogue;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PhaseOneRequest;

/** Baselines from files, and those that stand for a process not yet measured. */
public final class Baselines {
  private Baselines() {}

  /** Reads a baseline, and checks that its covariance has full rank. */
  public static Baseline read(Path file) {
    Baseline baseline = BaselineFile.read(file);
    try {
      return Whitening.check(baseline);
    } catch (InputException e) {
      throw e.within(file.toString());
    }
  }

  /**
   * Returns a saved baseline with the prefilter that is asked for, which is fitted to the samples
   * that it keeps.
   *
   * @param prefilter as in {@link PhaseOneRequest}
   */
  public static Baseline withPrefilter(
      Catalogue catalogue, Baseline saved, Spec prefilter, Advice advice) {
    if (prefilter.equals(PhaseOneRequest.AUTO_PREFILTER)) {
      return Fitting.filteredIfNeedBe(catalogue, saved, advice);
    }
    Spec own = saved.prefilter().map(Prefilter::spec).orElse(PhaseOneRequest.NO_PREFILTER);
    if (own.id().equals(prefilter.id())
        && own.arguments().entrySet().containsAll(prefilter.arguments().entrySet())) {
      return saved;
    }
    if (saved.prefilter().isPresent()
        || saved.samples().isEmpty()
        || saved.estimation().isEmpty()) {
      throw new InputException(
          "--prefilter " + prefilter,
          saved.prefilter().isPresent()
              ? "the baseline was fitted behind " + own
              : "the baseline holds no Phase I rows",
          "fit it to the data with 'baseline --prefilter " + prefilter + "'");
    }
    return Fitting.refiltered(catalogue, saved, prefilter);
  }

  /** Returns the subgroup size of a baseline's Phase I, or 1. */
  public static int usualSize(Baseline baseline) {
    return baseline.estimation().map(Estimation::subgroupSize).orElse(1);
  }

  /** Returns a baseline as if it had been fitted to so many samples of a size. */
  public static Baseline asIfFitted(Baseline baseline, long samples, int size) {
    Estimation plain = Estimation.classical(samples, size);
    Estimation fit =
        new Estimation(
            baseline.estimation().map(Estimation::estimator).orElse(plain.estimator()),
            samples,
            plain.rows(),
            plain.degreesOfFreedom()
                - baseline.prefilter().map(Prefilter::coefficients).orElse(0.0),
            size,
            List.of());
    if (fit.degreesOfFreedom() < baseline.dimension()) {
      throw new InputException(
          "--reference-size",
          samples
              + " samples of "
              + size
              + " cannot estimate "
              + baseline.dimension()
              + " variables",
          "give a larger number");
    }
    return baseline.estimatedBy(fit);
  }

  /**
   * Returns the samples of a Phase I table as its baseline describes them. Behind a prefilter they
   * are residuals, and one that was left out has none.
   */
  public static List<Subgroup> charted(Baseline baseline, List<Subgroup> table) {
    return baseline.prefilter().isPresent() ? Forecaster.residuals(baseline) : table;
  }

  /** Puts the variables of a baseline read from a file in the order of another's, by name. */
  public static Baseline readLike(Path file, Baseline model, boolean byPosition) {
    Baseline read = read(file);
    boolean sameNames = Set.copyOf(read.variables()).equals(Set.copyOf(model.variables()));
    if (!sameNames && byPosition && read.dimension() == model.dimension()) {
      return read;
    }
    if (!sameNames) {
      throw new InputException(
          file.toString(),
          "its variables are " + Names.some(read.variables()),
          "give it those of the baseline, " + Names.some(model.variables()));
    }
    int[] order = model.variables().stream().mapToInt(read.variables()::indexOf).toArray();
    double[][] covariance = read.covariance();
    return Baseline.of(
        model.variables(),
        pick(read.mean(), order),
        Arrays.stream(order).mapToObj(k -> pick(covariance[k], order)).toArray(double[][]::new));
  }

  private static double[] pick(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(k -> values[k]).toArray();
  }
}
