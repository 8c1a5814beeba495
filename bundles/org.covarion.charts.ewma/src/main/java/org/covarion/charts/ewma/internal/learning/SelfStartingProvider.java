package org.covarion.charts.ewma.internal.learning;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.ewma.internal.covariance.FactoredCovariance;
import org.covarion.charts.ewma.internal.mean.MovingMean;
import org.covarion.math.law.StudentScore;
import org.covarion.math.statistic.RunningScatter;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The MEWMA, with its exact covariance, and the MEWMC of scores that are independent N(0, I)
 * whatever the mean and covariance. Score j of a row is the normal score of its Studentised
 * prediction error, when variable j is regressed on those before it over all earlier rows. Scores
 * begin once those rows have full rank, as p + 1 of them usually do. A row costs O(p²).
 *
 * <p>Every row joins the estimates, so a change that is not caught soon is learnt as normal.
 *
 * <p>Source: Maboudou-Tchao and Hawkins (2011), as described by Ebadi et al. (2021), section 5,
 * with the transform of a public port of their program.
 */
@Component(service = ChartProvider.class)
public final class SelfStartingProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public SelfStartingProvider() {
    super(
        new Description(
            "self-starting",
            "ewma",
            "Self-starting MEWMA and MEWMC",
            "Judges each row against all the rows before it, so monitoring can begin with no Phase"
                + " I. A change that is not caught soon is learnt as normal.",
            Provenance.DEFINED,
            "Maboudou-Tchao and Hawkins (2011), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(
                Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .selfStarting()
            .invariant(Invariance.TRIANGULAR),
        Weights.LAMBDA_BELOW_ONE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    return Blueprint.of(
        List.of(ChartComponent.upper("MEWMA"), ChartComponent.upper("MEWMC")),
        memory -> new SelfStartingChart(memory, p, lambda));
  }

  private static final class SelfStartingChart implements Chart {
    private final double lambda;
    private final RunningScatter history;
    private final MovingMean mean;
    private final FactoredCovariance covariance;
    private final double[] scores;
    private final double[] sum;

    SelfStartingChart(Memory memory, int p, double lambda) {
      this.lambda = lambda;
      history = new RunningScatter(p, memory.part("history"));
      mean = new MovingMean(memory, p, lambda, true);
      covariance = new FactoredCovariance(memory, p);
      scores = new double[p];
      sum = new double[p];
    }

    @Override
    public void update(Sample sample, Readings out) {
      int n = sample.size();
      boolean ready = !history.isSingular();
      if (!ready && history.count() > scores.length) {
        out.skip("a variable has so far been constant, or has depended on the others");
      }
      Arrays.fill(sum, 0);
      for (int row = 0; row < n; row++) {
        if (ready) {
          score(sample.raw(row));
          covariance.addRow(row, n, lambda, scores);
        }
        history.add(sample.raw(row));
      }
      if (ready) {
        out.put(0, mean.add(1 / Math.sqrt(n), sum));
        out.put(1, covariance.deviance());
      }
    }

    private void score(double[] row) {
      history.whiten(row, scores);
      double leverage = 1 + 1 / history.count();
      for (int j = 0; j < scores.length; j++) {
        double error = scores[j];
        double freedom = history.count() - j - 1;
        scores[j] = StudentScore.of(error * Math.sqrt(freedom / leverage), freedom);
        sum[j] += scores[j];
        leverage += error * error;
      }
    }
  }
}
