package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Law;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.math.sample.Scoreboard;
import org.covarion.runtime.Store;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laws that the Shewhart charts of the covariance matrix claim, against simulated rows. */
class ScatterLawsTest {
  private static final int DRAWS = 10_000;

  private static Blueprint blueprint(String spec, Baseline baseline, int n) {
    return Product.chart(spec).prepare(baseline, n, Target.DEFAULT, Map.of()).blueprint();
  }

  /** Draws statistics, each from a new sample and from the next baseline. */
  private static double[] draw(Blueprint blueprint, int p, int n, Supplier<Baseline> baselines) {
    Chart chart = blueprint.start(new Store());
    Scoreboard board = new Scoreboard(1);
    return Naive.samples(Baseline.standard(p), DRAWS, n, 7).stream()
        .mapToDouble(
            subgroup -> {
              SampleBuffer sample = new SampleBuffer(new Whitening(baselines.get()));
              sample.load(subgroup.rows());
              board.clear();
              chart.update(sample, board);
              return board.statistic(0);
            })
        .toArray();
  }

  private static void assertFollows(Law law, double[] draws, double... tails) {
    for (double tail : tails) {
      double limit = law.upperQuantile(tail);
      double share = Arrays.stream(draws).filter(x -> x > limit).count() / (double) DRAWS;
      Expect.near(
          tail,
          Math.sqrt(tail * (1 - tail) / DRAWS),
          Estimate.exact(share),
          "the share above " + limit);
      Expect.close(tail, law.above(limit), 1e-7, "above");
      Expect.close(1 - tail, law.below(limit), 1e-7, "below");
    }
  }

  /** Phase I is so short that a wrong degree of freedom would show. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "levinson; 3; 5",
        "probability-integral; 3; 5",
        "wilks; 3; 1",
        "wilks; 3; 5",
        "wilks:mean=ignored; 3; 4",
        "tang-barnett:form=estimated; 3; 9",
        "tang-barnett:form=estimated; 4; 3"
      })
  void predictiveLawHoldsOverPhaseOne(String spec, int p, int n) {
    int rows = p + 2;
    Baseline truth = Baseline.standard(p);
    Iterator<Subgroup> histories = Naive.samples(truth, DRAWS, rows, 8).iterator();
    Supplier<Baseline> fits =
        () -> {
          List<RealVector> history = Naive.errors(histories.next(), truth);
          return Naive.normal(
              Naive.mean(history).toArray(),
              Naive.scatter(history).scalarMultiply(1.0 / (rows - 1)).getData());
        };
    Blueprint blueprint = blueprint(spec, truth.estimatedBy(Estimation.classical(rows, 1)), n);
    Law law = blueprint.components().get(0).predictiveLaw().orElseThrow();
    assertFollows(law, draw(blueprint, p, n, fits), 0.01, 0.1, 0.5, 0.9, 0.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "probability-integral:freedom=6; 3; 5; 0.99",
        "wilks:freedom=6; 3; 1; 0.99",
        "wilks:freedom=6,mean=ignored; 3; 2; 0.99",
        "tang-barnett; 5; 3; 0.99",
        "surtihadi:case=common-factor; 3; 2; 0.3",
        "surtihadi:case=common-factor,direction=both; 2; 1; 0.99"
      })
  void lawHoldsForKnownParameters(String spec, int p, int n, double widest) {
    Baseline truth = Baseline.standard(p);
    Blueprint blueprint = blueprint(spec, truth, n);
    Law law = blueprint.components().get(0).law().orElseThrow();
    assertFollows(law, draw(blueprint, p, n, () -> truth), 0.01, 0.1, widest);
  }

  @Test
  void freedomOtherThanThatOfPhaseOneHasNoPredictiveLaw() {
    Baseline fitted = Baseline.standard(2).estimatedBy(Estimation.classical(20, 5));
    assertTrue(
        blueprint("levinson:freedom=80", fitted, 5)
            .components()
            .get(0)
            .predictiveLaw()
            .isPresent());
    assertTrue(
        blueprint("levinson:freedom=30", fitted, 5).components().get(0).predictiveLaw().isEmpty());
  }
}
