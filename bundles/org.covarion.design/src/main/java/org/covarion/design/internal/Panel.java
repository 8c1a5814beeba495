package org.covarion.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Sampling;
import org.covarion.api.chart.Side;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Limits;
import org.covarion.math.linear.Whitening;
import org.covarion.runtime.internal.engine.PreparedChart;

/** The charts of one plan, prepared for one process, and their gates. Immutable. */
public final class Panel {
  private final Baseline baseline;
  private final Whitening whitening;
  private final int size;
  private final List<PreparedChart> charts;
  private final Input input;
  private final List<Gate> gates = new ArrayList<>();

  /** Lists the gates of the charts. */
  public Panel(Baseline baseline, int size, List<PreparedChart> charts) {
    this(
        baseline,
        size,
        charts,
        charts.stream().map(c -> c.traits().input()).reduce(Input::and).orElseThrow());
  }

  private Panel(Baseline baseline, int size, List<PreparedChart> charts, Input input) {
    this.baseline = baseline;
    this.size = size;
    this.input = input;
    this.charts = List.copyOf(charts);
    whitening = new Whitening(baseline);
    for (int chart = 0; chart < charts.size(); chart++) {
      addGates(chart, charts.get(chart));
    }
  }

  private void addGates(int index, PreparedChart chart) {
    List<ChartComponent> components = chart.blueprint().components();
    double total = components.stream().mapToDouble(ChartComponent::share).sum();
    for (int position = 0; position < components.size(); position++) {
      ChartComponent component = components.get(position);
      if (component.law().isPresent() && chart.traits().hasMemory()) {
        throw chart.choice().blame(new IllegalStateException("A chart with memory has no law"));
      }
      double share = component.share() / total / component.sides().size();
      for (Side side : component.sides()) {
        gates.add(new Gate(gates.size(), index, position, component, side, share));
      }
    }
  }

  Baseline baseline() {
    return baseline;
  }

  Whitening whitening() {
    return whitening;
  }

  int size() {
    return size;
  }

  List<PreparedChart> charts() {
    return charts;
  }

  List<Gate> gates() {
    return gates;
  }

  List<Gate> gatesOf(int chart) {
    return gates.stream().filter(gate -> gate.chart() == chart).toList();
  }

  /** Returns the panel of one of these charts. */
  Panel only(int chart) {
    return new Panel(baseline, size, List.of(charts.get(chart)));
  }

  /** What the simulator must draw. */
  Input input() {
    return input;
  }

  /** Returns this panel fed with whole rows, so that a seed gives it the data of any other. */
  Panel fedByRows() {
    return new Panel(baseline, size, charts, Input.ROWS);
  }

  /** Whether a chart reads the Phase I rows. */
  public boolean needsRows() {
    return charts.stream().anyMatch(chart -> chart.traits().needsRows());
  }

  /** Whether a chart sees more of Phase I than its whitening: the correlations, or the rows. */
  boolean differsByWorld() {
    return charts.stream().anyMatch(Panel::differsByWorld);
  }

  private static boolean differsByWorld(PreparedChart chart) {
    return chart.traits().invariance() == Invariance.UNITS || chart.traits().needsRows();
  }

  /** Returns the panel for a baseline that differs from this one in its correlations and rows. */
  Panel inWorld(Baseline other) {
    return new Panel(
        other,
        size,
        charts.stream()
            .map(chart -> differsByWorld(chart) ? chart.againFor(other) : chart)
            .toList());
  }

  boolean hasMemory() {
    return charts.stream().anyMatch(chart -> chart.traits().hasMemory());
  }

  /** Whether a chart has a say in the size or the time of the samples. */
  boolean isSteered() {
    return charts.stream().anyMatch(chart -> chart.traits().sampling() != Sampling.FIXED);
  }

  /** Returns a bar for each gate, all of them open. */
  double[] openBars() {
    double[] bars = new double[gates.size()];
    Arrays.fill(bars, Gate.OPEN);
    return bars;
  }

  /** Returns the bars of some gates, with those of the rest open. */
  double[] onlyAt(List<Gate> some, double[] bars) {
    double[] only = openBars();
    some.forEach(gate -> only[gate.index()] = bars[gate.index()]);
    return only;
  }

  /** Returns the bars that stand for the limits of each component of each chart. */
  public double[] barsFrom(List<List<Limits>> limits) {
    double[] bars = openBars();
    for (Gate gate : gates) {
      Limits both = limits.get(gate.chart()).get(gate.position());
      bars[gate.index()] = gate.signed(gate.side() == Side.UPPER ? both.upper() : both.lower());
    }
    return bars;
  }

  /** Returns the bars for limits that the user listed. A side with none listed stays open. */
  public double[] barsFrom(List<Double> lower, List<Double> upper) {
    double[] bars = openBars();
    assign(Side.LOWER, lower, bars);
    assign(Side.UPPER, upper, bars);
    for (Gate gate : gates) {
      Limits limits = limits(gate.chart(), gate.position(), bars);
      if (limits.lower() >= limits.upper()) {
        throw new InputException(
            "--lower",
            Numbers.exact(limits.lower()) + " is not below " + Numbers.exact(limits.upper()),
            "give a lower limit that is below the upper one");
      }
    }
    return bars;
  }

  private void assign(Side side, List<Double> limits, double[] bars) {
    List<Gate> sided = gates.stream().filter(gate -> gate.side() == side).toList();
    String name = side.name().toLowerCase(Locale.ROOT);
    if (!limits.isEmpty() && limits.size() != sided.size()) {
      List<String> names = sided.stream().map(this::name).toList();
      throw new InputException(
          "--" + name,
          limits.size() + " given, where the charts have " + sided.size() + " " + name + " limits",
          sided.isEmpty()
              ? "leave it out"
              : "give one each, joined by commas, for " + String.join(", ", names));
    }
    for (int i = 0; i < limits.size(); i++) {
      bars[sided.get(i).index()] = sided.get(i).signed(limits.get(i));
    }
  }

  /** Returns the limits of one component. */
  Limits limits(int chart, int position, double[] bars) {
    Limits limits = Limits.NONE;
    for (Gate gate : gatesOf(chart)) {
      if (gate.position() == position) {
        double limit = gate.signed(bars[gate.index()]);
        limits =
            gate.side() == Side.UPPER
                ? new Limits(limits.lower(), limit)
                : new Limits(limit, limits.upper());
      }
    }
    return limits;
  }

  String name(Gate gate) {
    return charts.get(gate.chart()).choice().id() + " (" + gate.component().name() + ")";
  }

  /**
   * Whether the joint ARL of these gates follows from theirs alone: for one gate; for the two sides
   * of one law, which exclude each other; and for a law of the mean beside a law of the scatter,
   * which are independent.
   */
  boolean isKnown(List<Gate> some) {
    if (some.size() == 1) {
      return some.get(0).isKnown();
    }
    List<Input> inputs =
        some.stream()
            .map(gate -> List.of(gate.chart(), gate.position()))
            .distinct()
            .map(component -> charts.get(component.get(0)).traits().input())
            .sorted()
            .toList();
    return some.stream().allMatch(gate -> gate.component().law().isPresent())
        && (inputs.size() == 1 || inputs.equals(List.of(Input.MEAN, Input.SCATTER)));
  }

  /** Returns the joint in-control ARL of these gates, if it {@linkplain #isKnown is known}. */
  OptionalDouble knownArl(List<Gate> some, double[] bars) {
    if (!isKnown(some)) {
      return OptionalDouble.empty();
    }
    double[] chances = new double[charts.size()];
    some.forEach(gate -> chances[gate.chart()] += 1 / gate.arl(bars[gate.index()]));
    return OptionalDouble.of(1 / Arrays.stream(chances).reduce(0, (a, b) -> a + b - a * b));
  }
}
