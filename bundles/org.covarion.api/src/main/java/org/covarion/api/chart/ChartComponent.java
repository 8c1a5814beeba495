package org.covarion.api.chart;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One plotted series of a chart, with the sides on which it signals. Immutable. */
public final class ChartComponent {
  private final String name;
  private final List<Side> sides;
  private double share = 1;
  private boolean inDataUnits;
  private @Nullable Law law;
  private @Nullable Law predictiveLaw;
  private @Nullable ArlCurve curve;

  private ChartComponent(String name, List<Side> sides) {
    this.name = name;
    this.sides = sides;
  }

  /** Returns a component that signals when it is high. */
  public static ChartComponent upper(String name) {
    return new ChartComponent(name, List.of(Side.UPPER));
  }

  /** Returns a component that signals when it is low. */
  public static ChartComponent lower(String name) {
    return new ChartComponent(name, List.of(Side.LOWER));
  }

  /** Returns a component that signals on both sides, equally often in control. */
  public static ChartComponent twoSided(String name) {
    return new ChartComponent(name, List.of(Side.LOWER, Side.UPPER));
  }

  /** Weights the component's part of the chart's false alarms. By default each has weight 1. */
  public ChartComponent withShare(double weight) {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("The share of " + name + " is " + weight);
    }
    ChartComponent copy = copy();
    copy.share = weight;
    return copy;
  }

  /** Says that the score is in the data's units, so that its limits change with those units. */
  public ChartComponent inDataUnits() {
    ChartComponent copy = copy();
    copy.inDataUnits = true;
    return copy;
  }

  /** Gives the score's exact in-control law. Only a chart without memory can have one. */
  public ChartComponent withLaw(Law inControl) {
    ChartComponent copy = copy();
    copy.law = inControl;
    return copy;
  }

  /** Gives the score's law over both a new sample and the Phase I that the baseline came from. */
  public ChartComponent withPredictiveLaw(Law overPhaseOne) {
    ChartComponent copy = copy();
    copy.predictiveLaw = overPhaseOne;
    return copy;
  }

  /** Gives a numerical way to the ARL of a component that has an upper limit alone. */
  public ChartComponent withCurve(ArlCurve inControl) {
    if (sides.contains(Side.LOWER)) {
      throw new IllegalStateException(name + " has a lower limit, which a curve cannot describe");
    }
    ChartComponent copy = copy();
    copy.curve = inControl;
    return copy;
  }

  /** Returns the same name, sides, share and units with no law or curve, as a rule needs. */
  public ChartComponent withoutLaws() {
    return withoutLaws(name);
  }

  /** The same under another name, for a rule that plots a statistic twice. */
  public ChartComponent withoutLaws(String newName) {
    ChartComponent bare = new ChartComponent(newName, sides);
    bare.share = share;
    bare.inDataUnits = inDataUnits;
    return bare;
  }

  private ChartComponent copy() {
    ChartComponent copy = withoutLaws();
    copy.law = law;
    copy.predictiveLaw = predictiveLaw;
    copy.curve = curve;
    return copy;
  }

  /** The name of its statistic. */
  public String name() {
    return name;
  }

  /** The sides on which it has limits, the lower first. */
  public List<Side> sides() {
    return sides;
  }

  /** Its weight among the chart's components. */
  public double share() {
    return share;
  }

  /** Whether its score is in the data's units. */
  public boolean isInDataUnits() {
    return inDataUnits;
  }

  /** The in-control law of its score, with the baseline taken as true. */
  public Optional<Law> law() {
    return Optional.ofNullable(law);
  }

  /** The in-control law of its score, allowing for the estimation of the baseline. */
  public Optional<Law> predictiveLaw() {
    return Optional.ofNullable(predictiveLaw);
  }

  /** Its in-control ARL as a function of its limit. */
  public Optional<ArlCurve> curve() {
    return Optional.ofNullable(curve);
  }
}
