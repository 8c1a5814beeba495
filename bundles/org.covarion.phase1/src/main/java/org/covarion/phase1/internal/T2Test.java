package org.covarion.phase1.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.SampleBuffer;
import org.osgi.service.component.annotations.Component;

/**
 * Hotelling's T² of each Phase I sample against a fit that includes it. With N rows in all, an
 * individual's T² is (N − 1)²/N times a beta variable on p and N − p − 1 degrees of freedom. That
 * of a subgroup of n, against a pooled covariance on ν degrees of freedom, is (1 − n/N)·pν/(ν − p +
 * 1) times F on p and ν − p + 1.
 *
 * <p>Source: Chowdhury (2025), sections 2.4 and 4.1.
 */
@Component(service = PhaseOneTest.class)
public final class T2Test implements PhaseOneTest {
  @Override
  public Description description() {
    return new Description(
        "t2",
        "phase1",
        "Phase I T²",
        "Finds samples whose mean lies far from that of all the samples.",
        Provenance.PUBLISHED,
        "Chowdhury (2025), sections 2.4 and 4.1");
  }

  @Override
  public String statistic() {
    return "T2";
  }

  @Override
  public List<Reading> test(
      List<Subgroup> samples, Baseline baseline, double alpha, Settings settings) {
    SampleBuffer buffer = new SampleBuffer(new Whitening(baseline));
    Map<Integer, Double> limits = new HashMap<>();
    List<Reading> readings = new ArrayList<>();
    for (Subgroup sample : samples) {
      buffer.load(sample.rows());
      double statistic = sample.size() * Vectors.squaredLength(buffer.mean());
      double limit = limits.computeIfAbsent(sample.size(), n -> limit(baseline, n, alpha));
      readings.add(new Reading(statistic, Double.NaN, limit, statistic > limit));
    }
    return readings;
  }

  /** NaN where there are so few samples that T² is the same for all of them. */
  private static double limit(Baseline baseline, int n, double alpha) {
    Estimation fit = baseline.estimation().orElseThrow();
    int p = baseline.dimension();
    double rows = (double) fit.rows();
    if (fit.rows() > fit.samples()) {
      return fit.samples() == 1
          ? Double.NaN
          : (1 - n / rows) * Laws.hotelling(p, fit.degreesOfFreedom()).upperQuantile(alpha);
    }
    return rows <= p + 1
        ? Double.NaN
        : (rows - 1) * (rows - 1) / rows * Laws.beta(p, rows - p - 1).upperQuantile(alpha);
  }
}
