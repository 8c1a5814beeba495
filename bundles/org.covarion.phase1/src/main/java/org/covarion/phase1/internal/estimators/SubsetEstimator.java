package org.covarion.phase1.internal.estimators;

import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Collinearity;
import org.covarion.phase1.internal.Rows;
import org.covarion.phase1.internal.estimators.SubsetSearch.Candidate;
import org.covarion.phase1.internal.estimators.SubsetSearch.Criterion;
import org.covarion.phase1.internal.estimators.SubsetSearch.Effort;

/**
 * An estimator that finds the tightest h of N rows by {@link SubsetSearch}, and fits the rows that
 * {@link Reweighting} then keeps. At the least coverage h is ⌊(N + p + 1)/2⌋.
 *
 * <p>The search takes no notice of subgroups, so that one bad row does not spoil its neighbours.
 * The covariance of the K rows kept is then pooled within subgroups, on f degrees of freedom. That
 * adds to its variance: 1/ν = 1/ν₁ + 1/f − 1/(K − 1), where ν₁ is the simulated figure for
 * individuals.
 */
abstract class SubsetEstimator implements Estimator {
  private static final Parameter<Double> COVERAGE =
      Parameter.real(
          "coverage",
          "Share of the rows that must be good; a larger share is more precise but resists fewer"
              + " outliers",
          Range.closed(0.5, 0.95),
          0.5);
  private static final Parameter<Stage> STAGE =
      Parameter.choice(
          "stage",
          "Fit all the rows near the tightest subset, or that subset alone",
          Stage.REWEIGHTED);

  /** Which rows are fitted. */
  enum Stage {
    REWEIGHTED,
    RAW
  }

  private final Criterion criterion;

  SubsetEstimator(Criterion criterion) {
    this.criterion = criterion;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return List.of(COVERAGE, STAGE);
  }

  @Override
  public final Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    return estimate(new ReferenceData(variables, samples), settings, Effort.THOROUGH);
  }

  @Override
  public final Baseline refit(List<String> variables, List<Subgroup> samples, Settings settings) {
    return estimate(new ReferenceData(variables, samples), settings, Effort.QUICK);
  }

  private Baseline estimate(ReferenceData data, Settings settings, Effort effort) {
    int p = data.dimension();
    int n = data.require(2 * p + 1).rows().length;
    int half = (n + p + 1) / 2;
    int h = half + (int) ((2 * settings.get(COVERAGE) - 1) * (n - half));
    double[][] rows = SearchRows.of(data.rows(), h);
    Candidate best = SubsetSearch.best(rows, h, criterion, effort);
    if (best.fit().isFlat()) {
      throw exactFit(data, best.subset().length, best.fit().factor(), settings);
    }
    Reweighting rule = Reweighting.of(criterion, n, p, h);
    boolean raw = settings.get(STAGE) == Stage.RAW;
    WishartFit wishart = raw ? rule.raw() : rule.reweighted();
    ReferenceData kept = data.keeping(raw ? best.subset() : rule.kept(rows, best));
    double[] covariance = Rows.times(wishart.factor(), regularCovariance(data, kept, settings));
    double variance = 1 / wishart.freedom() + 1.0 / kept.freedom() - 1.0 / (kept.rows().length - 1);
    return data.baseline(Rows.mean(kept.rows()), covariance, Math.max(p, 1 / variance), settings);
  }

  private static double[] regularCovariance(
      ReferenceData data, ReferenceData kept, Settings settings) {
    int p = data.dimension();
    if (kept.freedom() < p) {
      throw new InputException(
          settings.spec().id(),
          "the "
              + kept.rows().length
              + " rows that it keeps leave "
              + kept.freedom()
              + " degrees of freedom for "
              + p
              + " variables",
          "use --estimator classical, or add samples");
    }
    double[] covariance = kept.covariance();
    double[] factor = new double[p * p];
    if (Cholesky.factor(Rows.correlation(covariance, p), p, factor) < p) {
      throw exactFit(data, kept.rows().length, factor, settings);
    }
    return covariance;
  }

  /** Explains why so many rows lie in a hyperplane. If all do, the usual message is thrown. */
  private static InputException exactFit(
      ReferenceData data, int count, double[] factor, Settings settings) {
    data.requireFullRank(settings);
    Collinearity collinearity = new Collinearity(data.variables(), factor);
    List<String> redundant = collinearity.redundant();
    return new InputException(
        settings.spec().id(),
        "in at least "
            + count
            + " of the "
            + data.rows().length
            + " rows "
            + collinearity.describe()
            + ", so all other rows would be outliers",
        (redundant.size() < data.dimension()
                ? "add " + Collinearity.dropOption(redundant) + " or "
                : "")
            + "use --estimator classical");
  }
}
