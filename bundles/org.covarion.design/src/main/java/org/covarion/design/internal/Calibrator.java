package org.covarion.design.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.math.sample.RandomStream;

/**
 * Finds the bars that give a panel its joint ARL0. It works at three levels, each on the one below:
 * a gate's bar for a given ARL; a chart's bars, such that its gates have ARLs in inverse proportion
 * to their shares; and the panel's, such that its charts have equal ARLs.
 *
 * <p>The joint ARL0 is measured on all the runs. The split needs less precision and longer runs, so
 * a part that takes a fraction of the false alarms is measured on that fraction of them.
 */
final class Calibrator {
  private static final int MOST_ITERATIONS = 16;

  /** A run length with a very heavy tail gets this many times the runs, and a wide error. */
  private static final double MOST_GROWTH = 16;

  private final Workers workers;
  private final Panel panel;
  private final Target target;
  private final Ensemble ensemble;
  private final double[] bars;

  Calibrator(Workers workers, Target target) {
    this.workers = workers;
    this.target = target;
    panel = workers.panel();
    ensemble = new Ensemble(workers, RandomStream.derive(target.seed(), "limits"), target.arl0());
    bars = panel.openBars();
  }

  Calibration solve() {
    // A run length is about as uncertain as it is long; where it is more so, runs are added.
    double runs = 1.04 / (target.precision() * target.precision());
    double most = Math.min(MOST_GROWTH * count(runs), RunLengthStudy.MOST_RUNS);
    while (true) {
      workers.expect(runs * target.arl0() * (1.1 + Math.log(panel.gates().size()) * 1.5));
      placePanel(runs);
      Estimate joint = arl(panel.gates(), runs, target.arl0());
      double shortfall = joint.standardError() / joint.value() / target.precision();
      if (shortfall <= 1 || runs >= most) {
        return new Calibration(bars, ownArls(runs), joint);
      }
      runs = Math.min(count(runs) * 1.04 * shortfall * shortfall, most);
    }
  }

  private List<Estimate> ownArls(double runs) {
    int charts = panel.charts().size();
    return IntStream.range(0, charts)
        .mapToObj(chart -> arl(panel.gatesOf(chart), runs / charts, charts * target.arl0()))
        .toList();
  }

  private void placePanel(double runs) {
    int charts = panel.charts().size();
    if (charts == 1) {
      placeChart(0, target.arl0(), runs);
      return;
    }
    match(
        panel.gates(),
        target.arl0(),
        runs,
        level ->
            IntStream.range(0, charts).forEach(c -> placeChart(c, level * charts, runs / charts)));
  }

  private void placeChart(int chart, double arl, double runs) {
    List<Gate> gates = panel.gatesOf(chart);
    DoubleConsumer place =
        level -> gates.forEach(g -> placeGate(g, level / g.share(), runs * g.share()));
    if (gates.size() == 1) {
      place.accept(arl);
    } else {
      match(gates, arl, runs, place);
    }
  }

  private void placeGate(Gate gate, double arl, double runs) {
    bars[gate.index()] = gate.isKnown() ? gate.bar(arl) : ensemble.bar(gate, arl, count(runs));
  }

  /**
   * Finds the level at which some gates have a joint ARL. That ARL is nearly proportional to the
   * level, so each try corrects the level by the ratio that it missed by. Where a discrete
   * statistic jumps over the target, the bars end on the side with fewer false alarms.
   */
  private void match(List<Gate> gates, double arl, double runs, DoubleConsumer place) {
    double tolerance = panel.isKnown(gates) ? 1e-13 : target.precision() / 10;
    double tooLow = 0;
    double tooHigh = Double.POSITIVE_INFINITY;
    double level = arl;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      place.accept(level);
      double ratio = arl(gates, runs, arl).value() / arl;
      if (Math.abs(ratio - 1) <= tolerance) {
        return;
      }
      tooLow = ratio < 1 ? level : tooLow;
      tooHigh = ratio > 1 ? level : tooHigh;
      double next = Math.max(level / ratio, arl / gates.size());
      level = next > tooLow && next < tooHigh ? next : Math.sqrt(Math.max(tooLow, 1) * tooHigh);
    }
    place.accept(Double.isFinite(tooHigh) ? tooHigh : level);
  }

  private Estimate arl(List<Gate> gates, double runs, double about) {
    OptionalDouble known = panel.knownArl(gates, bars);
    if (known.isPresent()) {
      return Estimate.exact(known.getAsDouble());
    }
    return ensemble.arl(panel.onlyAt(gates, bars), count(runs), about);
  }

  private static int count(double runs) {
    return (int) Math.max(Ensemble.PILOT, Math.ceil(runs));
  }
}
