package org.covarion.contract.internal;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.covarion.api.Numbers;
import org.covarion.api.chart.Change;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Request;
import org.covarion.api.model.Target;
import org.covarion.contract.Verdict;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.runtime.Monitor;

/** The clauses on run lengths, which are measured through the monitor on fresh rows. */
final class Rates {
  /** A change comes after so many samples, so that a self-starting chart has something to go by. */
  private static final int WARM_UP = 40;

  private static final int RUNS_AFTER_CHANGE = 300;

  /** A run is given up after this many times the target ARL0. */
  private static final int PATIENCE = 200;

  private final Subject subject;

  Rates(Subject subject) {
    this.subject = subject;
  }

  Verdict correlated() {
    return keepsArl0(subject.plan(), subject.source(), 0, "correlated");
  }

  Verdict independent() {
    Source source = Source.independent(subject.source().dimension());
    return keepsArl0(subject.plan(source.baseline(), subject.target(), 1), source, 0, "plain");
  }

  Verdict unequalSizes() {
    int extra = Math.min(1, subject.traits().sizes().most() - subject.size());
    return keepsArl0(subject.plan(), subject.source(), extra, "unequal");
  }

  private Verdict keepsArl0(Plan plan, Source source, int extraRows, String purpose) {
    Target target = subject.target();
    Line line = new Line(plan, source, extraRows, subject.random(purpose));
    int runs = (int) Math.ceil(1 / (target.precision() * target.precision()));
    Estimate promised = new Estimate(target.arl0(), plan.arl0().standardError(), false);
    return Verdicts.agree(promised, line.arl(source, 0, runs));
  }

  Verdict detects(Change change) {
    Estimate before = afterWarmUp(subject.source(), "before");
    Estimate after = afterWarmUp(subject.source().after(change), "after");
    double bound = before.value() - Verdicts.tolerance(before, after);
    return new Verdict(
        after.value() < bound, "an ARL below " + Numbers.rounded(bound, 3), after.text());
  }

  /** The simulator may draw less than rows, and must still see what the monitor does. */
  Verdict simulatedAlike() {
    Source changed = subject.source().after(subject.traits().detects().iterator().next());
    Plan plan = subject.plan();
    RunLength simulated =
        subject
            .designer(1)
            .runLength(
                plan.withTarget(plan.target().withPrecision(Bounds.PRECISION.high())),
                new Scenario(Optional.of(changed.baseline()), WARM_UP));
    Estimate monitored = afterWarmUp(changed, "alike");
    // A few runs that all end at once have no spread of their own, so the larger one counts.
    double error =
        Math.max(monitored.standardError(), simulated.sdrl() / Math.sqrt(RUNS_AFTER_CHANGE));
    return Verdicts.agree(new Estimate(monitored.value(), error, false), simulated.arl());
  }

  private Estimate afterWarmUp(Source changed, String purpose) {
    return new Line(subject.plan(), subject.source(), 0, subject.random(purpose))
        .arl(changed, subject.traits().hasMemory() ? WARM_UP : 0, RUNS_AFTER_CHANGE);
  }

  /** An operator who measures what the monitor asks for. */
  private final class Line {
    private final Source inControl;
    private final int extraRows;
    private final RandomGenerator random;
    private final Monitor monitor;
    private final Monitor.State fresh;
    private Optional<Request> request = Optional.empty();

    Line(Plan plan, Source inControl, int extraRows, RandomGenerator random) {
      this.inControl = inControl;
      this.extraRows = extraRows;
      this.random = random;
      monitor = subject.monitor(plan, false);
      fresh = monitor.save();
    }

    Estimate arl(Source changed, int warmUp, int runs) {
      long cap = (long) (PATIENCE * subject.target().arl0());
      SummaryStatistics lengths = new SummaryStatistics();
      while (lengths.getN() < runs && !(lengths.getMax() > cap)) {
        monitor.restore(fresh);
        request = Optional.empty();
        if (run(inControl, warmUp) > warmUp) {
          lengths.addValue((double) run(changed, cap));
        }
      }
      double error = lengths.getStandardDeviation() / Math.sqrt((double) lengths.getN());
      return new Estimate(lengths.getMean(), error, lengths.getMax() > cap);
    }

    /** Returns the sample that signals, or one more than the cap. */
    private long run(Source source, long cap) {
      for (long sample = 1; sample <= cap; sample++) {
        do {
          int size =
              request.map(Request::size).orElse(subject.size() + random.nextInt(extraRows + 1));
          Point point = monitor.accept(source.sample(size, random));
          if (point.signals()) {
            return sample;
          }
          request = point.next();
        } while (request.isPresent() && request.get().interval() == 0);
      }
      return cap + 1;
    }
  }
}
