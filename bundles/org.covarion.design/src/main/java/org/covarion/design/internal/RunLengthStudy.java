package org.covarion.design.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.design.Resources;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.math.sample.NormalPopulation;
import org.covarion.math.sample.Population;
import org.covarion.math.sample.RandomStream;

/** Simulates runs to their first signal, in stages, until their mean is precise enough. */
public final class RunLengthStudy {
  /** No more runs than this are made, whatever the precision then is. */
  static final int MOST_RUNS = 1 << 23;

  /** A few runs go first, to find out cheaply whether runs end at all. */
  private static final int SCOUTS = 32;

  private static final int MOST_WARM_UPS = 10_000;

  private final Workers workers;
  private final double[] bars;
  private final Target target;
  private final Population inControl;
  private final Population population;
  private final int warmUp;
  private final long seed;
  private final long warmUpSeed;
  private double[] lengths = {};
  private int[] lone = {};
  private double[] times = {};
  private double[] observations = {};
  private boolean[] cut = {};

  private RunLengthStudy(Workers workers, double[] bars, Scenario scenario, Target target) {
    this.workers = workers;
    this.bars = bars;
    this.target = target;
    Panel panel = workers.panel();
    inControl = scenario.law().shape(NormalPopulation.IN_CONTROL);
    population =
        scenario
            .truth()
            .map(truth -> scenario.law().shape(NormalPopulation.of(truth, panel.whitening())))
            .orElse(inControl);
    warmUp = panel.hasMemory() ? scenario.warmUp() : 0;
    seed = RandomStream.derive(target.seed(), "run length");
    warmUpSeed = RandomStream.derive(target.seed(), "warm-up");
  }

  /** Returns the run length of a panel with these bars. */
  public static RunLength of(
      Panel panel, double[] bars, Scenario scenario, Target target, Resources resources) {
    if (scenario.truth().isEmpty()
        && scenario.law().isNormal()
        && !panel.hasMemory()
        && panel.isKnown(panel.gates())) {
      return RunLength.geometric(panel.knownArl(panel.gates(), bars).orElseThrow());
    }
    return simulated(panel, bars, scenario, target, Stamina.FULL, resources);
  }

  /**
   * Returns it on the very rows that any other panel gets from the same seed.
   *
   * @param rough whether to spend no more than about a rough calibration on it
   */
  public static RunLength onCommonRows(
      Panel panel,
      double[] bars,
      Scenario scenario,
      Target target,
      boolean rough,
      Resources resources) {
    return simulated(
        panel.fedByRows(),
        bars,
        scenario,
        target,
        rough ? Stamina.rough(target) : Stamina.FULL,
        resources);
  }

  private static RunLength simulated(
      Panel panel,
      double[] bars,
      Scenario scenario,
      Target target,
      Stamina stamina,
      Resources resources) {
    try (Workers workers = new Workers(panel, "Simulating run lengths", resources)) {
      return new RunLengthStudy(workers, bars, scenario, target).run(stamina);
    }
  }

  /** Returns the in-control ARL. If that is very long, precision gives way to time. */
  static Estimate arl0(Panel panel, double[] bars, Target target, Resources resources) {
    OptionalDouble known = panel.knownArl(panel.gates(), bars);
    if (known.isPresent()) {
      return Estimate.exact(known.getAsDouble());
    }
    try (Workers workers = new Workers(panel, "Finding the false-alarm rate", resources)) {
      return new RunLengthStudy(workers, bars, Scenario.IN_CONTROL, target)
          .run(Stamina.aside(target))
          .arl();
    }
  }

  private RunLength run(Stamina stamina) {
    double cap = stamina.patience() * Math.max(target.arl0(), Target.DEFAULT.arl0());
    int least = stamina.leastRuns();
    workers.expect(SCOUTS * cap);
    simulate(SCOUTS, cap);
    while (cutOff() == 0) {
      Estimate arl = Means.of(lengths, false);
      double shortfall = arl.standardError() / arl.value() / target.precision();
      double needed = Math.max(least, 1.04 * lengths.length * shortfall * shortfall);
      double allowed = Math.min(MOST_RUNS, stamina.budget() / (arl.value() + warmUp));
      if (lengths.length >= (int) allowed || (lengths.length >= least && shortfall <= 1)) {
        break;
      }
      workers.expect(Math.min(needed, allowed) * (arl.value() + warmUp));
      int count = (int) Math.min(lengths.length < least ? least : needed + 1, allowed);
      simulate(count, Math.max(cap, 100 * arl.value()));
    }
    return summary();
  }

  private void simulate(int count, double cap) {
    int done = lengths.length;
    lengths = Arrays.copyOf(lengths, count);
    times = Arrays.copyOf(times, count);
    observations = Arrays.copyOf(observations, count);
    cut = Arrays.copyOf(cut, count);
    lone = Arrays.copyOf(lone, count);
    workers.forEach(
        done,
        count,
        (rig, run) -> {
          rig.begin(warmUpSeed, run);
          rig.setBars(bars);
          warmUp(rig);
          rig.switchTo(seed, run);
          rig.follow(population);
          cut[run] = !rig.advance((long) cap);
          lengths[run] = (double) rig.clock().samples;
          lone[run] = rig.loneSignal();
          times[run] = rig.clock().time;
          observations[run] = (double) rig.clock().observations;
        });
  }

  /** Finds a start that gets through the warm-up with no false alarm. */
  private void warmUp(Rig rig) {
    rig.follow(inControl);
    for (int tries = 0; warmUp > 0 && rig.advance(warmUp); tries++) {
      if (tries == MOST_WARM_UPS) {
        throw new InputException(
            "--warm-up",
            "hardly any run lasts " + warmUp + " samples without a false alarm",
            "choose a shorter one");
      }
      rig.restart();
    }
    rig.zeroClock();
  }

  private int cutOff() {
    int count = 0;
    for (boolean givenUp : cut) {
      count += givenUp ? 1 : 0;
    }
    return count;
  }

  private RunLength summary() {
    int runs = lengths.length;
    int cutOff = cutOff();
    Estimate arl = Means.of(lengths, cutOff > 0);
    double[] sorted = lengths.clone();
    Arrays.sort(sorted);
    List<Double> quantiles =
        RunLength.LEVELS.stream()
            .map(level -> (int) Math.ceil(level * runs))
            .map(rank -> rank <= runs - cutOff ? sorted[rank - 1] : Double.POSITIVE_INFINITY)
            .toList();
    boolean steered = workers.panel().isSteered();
    return new RunLength(
        arl,
        cutOff > 0 ? Double.NaN : arl.standardError() * Math.sqrt(runs),
        quantiles,
        runs,
        cutOff,
        steered ? Optional.of(Means.of(times, cutOff > 0)) : Optional.empty(),
        steered ? Optional.of(Means.of(observations, cutOff > 0)) : Optional.empty(),
        IntStream.range(0, workers.panel().charts().size()).mapToObj(this::chanceAlone).toList());
  }

  private Estimate chanceAlone(int chart) {
    return Means.of(
        Arrays.stream(lone).mapToDouble(each -> each == chart ? 1 : 0).toArray(), false);
  }
}
