package org.covarion.phase1.internal.prefilters;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.model.Prefilter;
import org.covarion.api.phase1.PrefilterProvider;
import org.covarion.math.sample.Forecaster;
import org.osgi.service.component.annotations.Component;

/**
 * A local level: the forecast of each variable is m_t = δ·m_(t−1) + (1 − δ)·x_t, from its first
 * row. Unless it is given, the one discount δ of all the variables is that which minimises the sum
 * of the logarithms of their mean squared errors.
 *
 * <p>A stand-in for the dynamic linear model of Chang and Zhang (2007), which Ebadi et al. (2021,
 * section 7) name.
 */
@Component(service = PrefilterProvider.class)
public final class LevelPrefilter implements PrefilterProvider {
  private static final Range DISCOUNTS = Range.closed(0, 0.99);
  private static final int LEAST_ROWS = 4;

  private static final Parameter<Double> DISCOUNT =
      Parameter.derived(
          "discount",
          "The weight of the old level in the new one",
          new Domain.Real(DISCOUNTS),
          "that which forecasts Phase I best");

  @Override
  public Description description() {
    return new Description(
        "level",
        "prefilter",
        "Local level",
        "Takes off a level that wanders, so that the charts see only spread and sudden jumps. A"
            + " slow drift of the mean then goes unseen. A stand-in, not the authors' own filter.",
        Provenance.ADAPTED,
        "After Chang and Zhang (2007), as named by Ebadi et al. (2021), section 7");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DISCOUNT);
  }

  @Override
  public Prefilter fit(List<double[][]> stretches, Settings settings) {
    int rows = LaggedProducts.usable(stretches, 1);
    if (rows < LEAST_ROWS) {
      throw new InputException(
          "prefilter level",
          "only " + rows + " rows follow another without a break",
          "give more rows, or choose --prefilter none");
    }
    int p = stretches.get(0)[0].length;
    double[] centre = new double[p];
    Arrays.setAll(
        centre,
        k ->
            stretches.stream()
                .flatMap(Arrays::stream)
                .mapToDouble(row -> row[k])
                .average()
                .orElseThrow());
    double[][][] lags = {MatrixUtils.createRealIdentityMatrix(p).getData()};
    DoubleFunction<Prefilter> level =
        discount -> new Prefilter(settings.spec(), centre, lags, discount);
    return level.apply(
        settings
            .find(DISCOUNT)
            .orElseGet(
                () ->
                    new BrentOptimizer(1e-6, 1e-3)
                        .optimize(
                            new MaxEval(200),
                            new UnivariateObjectiveFunction(
                                discount -> loss(level.apply(discount), stretches)),
                            GoalType.MINIMIZE,
                            new SearchInterval(DISCOUNTS.low(), DISCOUNTS.high()))
                        .getPoint()));
  }

  private static double loss(Prefilter prefilter, List<double[][]> stretches) {
    double[] centre = prefilter.centre();
    double[] squares = new double[centre.length];
    double[] residual = new double[centre.length];
    Forecaster forecaster = new Forecaster(prefilter);
    for (double[][] rows : stretches) {
      forecaster.restart();
      for (double[] row : rows) {
        forecaster.filter(row, residual);
        for (int k = 0; k < squares.length; k++) {
          squares[k] += (residual[k] - centre[k]) * (residual[k] - centre[k]);
        }
      }
    }
    return Arrays.stream(squares).filter(sum -> sum > 0).map(Math::log).sum();
  }
}
