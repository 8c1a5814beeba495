package org.covarion.phase1.internal.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.MedianAndShape;
import org.covarion.math.statistic.OrderStatistics;
import org.covarion.phase1.internal.Rows;
import org.osgi.service.component.annotations.Component;

/**
 * The {@link MedianAndShape} of Hettmansperger and Randles, in which a row counts by its direction
 * alone. The shape is scaled so that the median squared distance is that of χ²(p). The small-sample
 * factor and the degrees of freedom are those of a {@link WishartFit}.
 *
 * <p>For subgroups the centre is the median of all rows, and the shape is Tyler's, of the contrasts
 * within subgroups. A wild row can spoil all the contrasts of its subgroup.
 *
 * <p>Source: Hettmansperger and Randles (2002), who leave the scale open.
 */
@Component(service = Estimator.class)
public final class SpatialMedianEstimator implements Estimator {
  private static final Memo<Size, WishartFit> SIMULATED =
      new Memo<>(SpatialMedianEstimator::simulate);

  /**
   * A standard deviation this small a part of the usual step away from the median is an artefact.
   */
  private static final double LEAST_SPREAD = 0.01;

  private record Size(int n, int p, boolean centred) {}

  @Override
  public Description description() {
    return new Description(
        "spatial-median",
        "estimator",
        "Spatial median and shape",
        "Counts each row by its direction from the centre, not its distance, which suits heavy"
            + " tails and scattered outliers.",
        Provenance.DEFINED,
        "Hettmansperger and Randles (2002)");
  }

  @Override
  public Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    int p = variables.size();
    ReferenceData data = new ReferenceData(variables, samples).require(2 * p + 1);
    boolean centred = !data.isIndividuals();
    double[][] rows = centred ? data.deviations() : data.rows();
    MedianAndShape all = MedianAndShape.fit(data.rows()).orElseThrow(() -> noFit(data, settings));
    MedianAndShape within =
        centred ? MedianAndShape.fitAboutZero(rows).orElseThrow(() -> noFit(data, settings)) : all;
    double[] covariance = covariance(within, rows);
    if (isCollapsed(covariance, rows)) {
      throw noFit(data, settings);
    }
    int simulated = WishartFit.simulatedRows(rows.length, p);
    WishartFit wishart =
        SIMULATED.get(new Size(simulated, p, centred)).stretched((double) rows.length / simulated);
    return data.baseline(
        all.median(), Rows.times(wishart.factor(), covariance), wishart.freedom(), settings);
  }

  private static double[] covariance(MedianAndShape fit, double[][] rows) {
    double typical = OrderStatistics.median(fit.squaredDistances(rows));
    return Rows.times(typical / Laws.chiSquared(rows[0].length).upperQuantile(0.5), fit.shape());
  }

  /** Whether so many rows are tied at the centre that a variable is left with next to no spread. */
  private static boolean isCollapsed(double[] covariance, double[][] rows) {
    int p = rows[0].length;
    return IntStream.range(0, p)
        .anyMatch(
            k -> {
              double[] column = Rows.column(rows, k);
              return Math.sqrt(covariance[k * p + k])
                  < LEAST_SPREAD * OrderStatistics.spread(column, OrderStatistics.median(column));
            });
  }

  private static WishartFit simulate(Size size) {
    List<double[]> estimates = new ArrayList<>();
    for (double[][] rows : WishartFit.tables(size.n(), size.p())) {
      (size.centred() ? MedianAndShape.fitAboutZero(rows) : MedianAndShape.fit(rows))
          .ifPresent(fit -> estimates.add(covariance(fit, rows)));
    }
    return WishartFit.of(estimates, size.p());
  }

  /**
   * Explains why there is no fit. If columns are collinear throughout, the usual message is thrown.
   */
  private static InputException noFit(ReferenceData data, Settings settings) {
    data.requireFullRank(settings);
    List<String> tied =
        IntStream.range(0, data.dimension())
            .filter(k -> isMostlyTied(Rows.column(data.rows(), k)))
            .mapToObj(data.variables()::get)
            .toList();
    return new InputException(
        settings.spec().id(),
        tied.isEmpty()
            ? "too many rows are tied, or obey one exact linear relation"
            : "half the rows or more have the same value of " + Names.quoted(tied),
        "use --estimator classical");
  }

  private static boolean isMostlyTied(double[] column) {
    double median = OrderStatistics.median(column);
    return 2 * Arrays.stream(column).filter(x -> x == median).count() >= column.length;
  }
}
