package org.covarion.design.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.design.Resources;
import org.covarion.design.internal.estimation.Worlds;
import org.covarion.math.sample.RandomStream;

/**
 * Finds bars that allow for the error in the baseline. As for known parameters there are three
 * levels: a chart's gates share its false alarms over all worlds together; the charts have equal
 * ARLs, each by its own {@link Criterion}; and together they reach the target. A chart with a law
 * over Phase I takes its bars from that.
 *
 * <p>With many variables, the error lifts a statistic far above its nominal mean. An equal share of
 * false alarms would lift the lower limit of a chart with memory after it, where it would meet
 * every run as that begins. So neither side of such a chart is narrower than that side alone would
 * be for known parameters. That leaves out a chart that reads the Phase I rows: to take those as
 * known would tie its limits to the normal law.
 */
public final class EstimatedLimits {
  private static final int CHART_BISECTIONS = 18;
  private static final int PANEL_BISECTIONS = 10;

  /** A gate's ARL over all worlds is sought within this factor of its chart's. */
  private static final double REACH = 1e4;

  private final Panel panel;
  private final Target target;
  private final Worlds worlds;
  private final Census census;
  private final double[] leastBars;
  private final double[] bars;

  private EstimatedLimits(Workers workers, Target target, Worlds worlds) {
    this.target = target;
    this.worlds = worlds;
    panel = workers.panel();
    Ensemble known =
        new Ensemble(workers, RandomStream.derive(target.seed(), "least limits"), target.arl0());
    leastBars =
        panel.gates().stream()
            .mapToDouble(
                gate ->
                    hasLeastBar(gate)
                        ? known.bar(gate, target.arl0(), Ensemble.PILOT)
                        : Double.NEGATIVE_INFINITY)
            .toArray();
    census = new Census(workers, worlds, target, Criterion.of(target, panel.hasMemory()), "limits");
    bars = panel.openBars();
  }

  private boolean hasLeastBar(Gate gate) {
    Traits traits = panel.charts().get(gate.chart()).traits();
    return gate.component().sides().size() == 2 && traits.hasMemory() && !traits.needsRows();
  }

  /** Returns the bars that reach a target in these worlds. */
  public static Calibration solve(Panel panel, Target target, Worlds worlds, Resources resources) {
    if (worlds.isNormal()
        && panel.charts().stream().noneMatch(chart -> chart.traits().needsBaseline())) {
      return Calibration.solve(panel, target, resources);
    }
    if (panel.isKnown(panel.gates())
        && IntStream.range(0, panel.charts().size())
            .allMatch(c -> hasLaw(panel, c, target, worlds))) {
      Calibration known = Calibration.solve(panel, target, resources);
      double[] bars =
          panel.gates().stream()
              .mapToDouble(g -> predictiveBar(g, known.own().get(g.chart()).value()))
              .toArray();
      return new Calibration(bars, known.own(), known.joint());
    }
    return Calibration.cached(
        panel,
        CacheKeys.of(panel, target, "estimated " + worlds.key(), worlds.providers()),
        resources,
        () -> {
          try (Workers workers =
              new Workers(panel, "Calibrating limits over Phase I samples", resources)) {
            return new EstimatedLimits(workers, target, worlds).place();
          }
        });
  }

  /** Whether a chart's bars come from its law over Phase I. */
  public static boolean hasLaw(Panel panel, int chart, Target target, Worlds worlds) {
    List<ChartComponent> components = panel.charts().get(chart).blueprint().components();
    return worlds.isClassical()
        && target.guarantee().isEmpty()
        && components.size() == 1
        && components.get(0).predictiveLaw().isPresent();
  }

  private static double predictiveBar(Gate gate, double arl) {
    return gate.bar(gate.component().predictiveLaw().orElseThrow(), gate.share() / arl);
  }

  private Calibration place() {
    int charts = panel.charts().size();
    Criterion joint = Criterion.of(target, panel.hasMemory());
    DoubleConsumer placeAll =
        own -> IntStream.range(0, charts).forEach(chart -> placeChart(chart, own));
    double arl0 = target.arl0();
    double own =
        charts == 1
            ? arl0
            : least(
                arl0 / 2,
                4 * charts * arl0,
                PANEL_BISECTIONS,
                placeAll,
                () -> arl(panel.gates(), joint).value() >= arl0);
    placeAll.accept(own);
    Estimate reached = arl(panel.gates(), joint);
    if (!Double.isFinite(reached.value())) {
      throw new InputException(
          panel.name(panel.gates().get(0)),
          "no limit gives an in-control ARL near " + Numbers.rounded(arl0, 4),
          "change its parameters or --arl0");
    }
    List<Estimate> each =
        IntStream.range(0, charts)
            .mapToObj(
                c ->
                    hasLaw(panel, c, target, worlds)
                        ? Estimate.exact(own)
                        : arl(panel.gatesOf(c), criterion(c)))
            .toList();
    return new Calibration(bars, each, reached);
  }

  private Criterion criterion(int chart) {
    return Criterion.of(target, panel.charts().get(chart).traits().hasMemory());
  }

  private void placeChart(int chart, double arl) {
    List<Gate> gates = panel.gatesOf(chart);
    if (hasLaw(panel, chart, target, worlds)) {
      gates.forEach(gate -> bars[gate.index()] = predictiveBar(gate, arl));
      return;
    }
    DoubleConsumer place =
        level ->
            gates.forEach(
                gate ->
                    bars[gate.index()] =
                        Math.max(leastBars[gate.index()], census.bar(gate, level / gate.share())));
    place.accept(
        least(
            arl / REACH,
            arl * REACH,
            CHART_BISECTIONS,
            place,
            () -> arl(gates, criterion(chart)).value() >= arl));
  }

  /** Bisects, on a logarithmic scale, for the least level at which the bars are high enough. */
  private static double least(
      double from, double to, int bisections, DoubleConsumer place, BooleanSupplier enough) {
    double low = from;
    double high = to;
    for (int i = 0; i < bisections; i++) {
      double middle = Math.sqrt(low * high);
      place.accept(middle);
      if (enough.getAsBoolean()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private Estimate arl(List<Gate> gates, Criterion criterion) {
    return criterion.arl(census.tallies(panel.onlyAt(gates, bars)));
  }
}
