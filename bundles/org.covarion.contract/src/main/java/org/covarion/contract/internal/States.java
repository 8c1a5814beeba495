package org.covarion.contract.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.contract.Verdict;
import org.covarion.runtime.Monitor;

/** The clauses on what a chart remembers. */
final class States {
  private static final String SAME = "the same readings, to the bit";

  /** Preparing a chart anew can be slow. */
  private static final int RARELY = 29;

  private final Subject subject;

  States(Subject subject) {
    this.subject = subject;
  }

  /** The state goes into a chart that has just seen another sample, or at times into a new one. */
  Verdict restores() {
    Monitor.State state = monitor(false).save();
    List<Point> points = new ArrayList<>();
    Monitor used = monitor(false);
    Subgroup other = subject.source().sample(subject.size(), subject.random("other"));
    for (Subgroup sample : subject.history()) {
      used.accept(other);
      Monitor monitor = points.size() % RARELY == 0 ? monitor(false) : used;
      monitor.restore(state);
      points.add(monitor.accept(sample));
      state = monitor.save();
    }
    return Verdicts.same(SAME, undisturbed(), points);
  }

  Verdict restarts() {
    Monitor restarting = monitor(true);
    Monitor byHand = monitor(false);
    List<List<List<Reading>>> expected = new ArrayList<>();
    List<List<List<Reading>>> obtained = new ArrayList<>();
    int signals = 0;
    for (Subgroup sample : subject.history()) {
      Point point = byHand.accept(sample);
      expected.add(point.charts());
      obtained.add(restarting.accept(sample).charts());
      if (point.signals()) {
        if (++signals > 3) {
          break;
        }
        byHand = monitor(false);
      }
    }
    return Verdicts.same(SAME, expected, obtained);
  }

  Verdict rejects() {
    Monitor monitor = monitor(false);
    List<Point> points = new ArrayList<>();
    for (Subgroup sample : subject.history()) {
      double[][] rows = Arrays.stream(sample.rows()).map(double[]::clone).toArray(double[][]::new);
      double[] last = rows[rows.length - 1];
      last[last.length - 1] = points.size() % 2 == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
      try {
        return Verdicts.brokenAt(
            "a refusal", points.size(), monitor.accept(new Subgroup("", rows)).toString());
      } catch (InputException refusal) {
        points.add(monitor.accept(sample));
      }
    }
    return Verdicts.same(SAME, undisturbed(), points);
  }

  Verdict forgets() {
    List<Subgroup> backwards = new ArrayList<>(subject.history());
    Collections.reverse(backwards);
    List<List<List<Reading>>> readings =
        new ArrayList<>(backwards.stream().map(monitor(false)::accept).map(Point::charts).toList());
    Collections.reverse(readings);
    return Verdicts.same(SAME, undisturbed().stream().map(Point::charts).toList(), readings);
  }

  /** Work space that the charts of one blueprint share would show here. */
  Verdict threads() {
    Baseline baseline = subject.source().baseline();
    List<Limits> one = subject.roughPlan(baseline, 1).charts().get(0).limits();
    List<Limits> three = subject.roughPlan(baseline, 3).charts().get(0).limits();
    return new Verdict(one.equals(three), one.toString(), three.toString());
  }

  private List<Point> undisturbed() {
    return subject.history().stream().map(monitor(false)::accept).toList();
  }

  private Monitor monitor(boolean restart) {
    return subject.monitor(subject.plan(), restart);
  }
}
