package org.covarion.contract.internal;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Request;
import org.covarion.contract.Verdict;
import org.covarion.runtime.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The clause on the laws under which a chart keeps its rate. One set of limits runs on normal rows
 * and on others. A chart that needs Phase I rows gets new ones from the same law time after time.
 * Runs are cut off at the ARL0, since an unlucky Phase I can make them endless.
 */
final class OtherLaws {
  private static final int RUNS_PER_REFERENCE = 4;

  /** Phase I has so many rows for each sample of the ARL0, so that ranks can reach that rate. */
  private static final int REFERENCE_FACTOR = 3;

  private final Subject subject;
  private @Nullable Estimate underNormal;

  OtherLaws(Subject subject) {
    this.subject = subject;
  }

  Verdict keepsRate(Source.Shape shape) {
    return Verdicts.agree(underNormal(), cutRunLength(shape));
  }

  private synchronized Estimate underNormal() {
    if (underNormal == null) {
      underNormal = cutRunLength(Source.Shape.NORMAL);
    }
    return underNormal;
  }

  private Estimate cutRunLength(Source.Shape shape) {
    Source source = subject.source().shaped(shape);
    RandomGenerator random = subject.random(shape.name());
    double runs = Math.pow(subject.target().precision(), -2);
    SummaryStatistics means = new SummaryStatistics();
    while ((double) means.getN() * RUNS_PER_REFERENCE < runs) {
      Monitor monitor = subject.monitor(planOn(source, random), false);
      Monitor.State fresh = monitor.save();
      double samples = 0;
      for (int run = 0; run < RUNS_PER_REFERENCE; run++) {
        monitor.restore(fresh);
        samples += run(monitor, source, random);
      }
      means.addValue(samples / RUNS_PER_REFERENCE);
    }
    double error = means.getStandardDeviation() / Math.sqrt((double) means.getN());
    return new Estimate(means.getMean(), error, false);
  }

  private Plan planOn(Source source, RandomGenerator random) {
    Plan plan = subject.plan();
    if (!subject.traits().needsRows()) {
      return plan;
    }
    int rows = (int) (REFERENCE_FACTOR * plan.target().arl0());
    Baseline baseline = plan.baseline().keeping(source.samples(rows, 1, random));
    return new Plan(baseline, plan.subgroupSize(), plan.target(), plan.arl0(), plan.charts());
  }

  private int run(Monitor monitor, Source source, RandomGenerator random) {
    int samples = 0;
    int size = subject.size();
    while (samples < subject.target().arl0()) {
      Point point = monitor.accept(source.sample(size, random));
      samples++;
      if (point.signals()) {
        break;
      }
      size = point.next().map(Request::size).orElse(subject.size());
    }
    return samples;
  }
}
