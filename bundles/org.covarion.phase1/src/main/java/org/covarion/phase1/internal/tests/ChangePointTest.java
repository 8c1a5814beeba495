package org.covarion.phase1.internal.tests;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Settings;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;

/** A test that compares the rows before each sample with those from it on, and needs no fit. */
abstract class ChangePointTest extends AbstractTest {
  ChangePointTest(Description description, String statistic, Parameter<?>... parameters) {
    super(description, ChartComponent.upper(statistic), Sizes.ANY, parameters);
  }

  /** Returns a score for each split, given the number of rows that come before it. */
  abstract double[] scan(double[][] rows, int[] splits, Settings settings);

  @Override
  public final double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    return scan(Scores.rows(samples), Scores.starts(samples), settings);
  }

  @Override
  public final boolean locatesChange() {
    return true;
  }

  @Override
  public final boolean readsFit() {
    return false;
  }
}
