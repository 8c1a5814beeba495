package org.covarion.design.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.model.Target;
import org.covarion.design.internal.estimation.Worlds;
import org.covarion.math.sample.RandomStream;

/**
 * In-control runs in many worlds, all of one length, with the record highs of every gate. They give
 * the ARL in each world for any bars, as samples per signal. A run that has not signalled by its
 * end counts with its samples and no signal.
 */
final class Census {

  /** Above so many multiplications a sample, the work is cut in proportion. */
  private static final double CHEAP_SAMPLE = 300;

  /** The multiplications that fitting may take, at a precision of 1%. */
  private static final double FITTING = 4e9;

  private static final int LEAST_WORLDS = 100;

  /** A quantile has at least so many worlds beyond it. */
  private static final int LEAST_BEYOND = 20;

  /** Charts with memory signal little in their first samples, so their runs go well past those. */
  private static final int SETTLING = 100;

  private final Run[][] runs;
  private final Map<Integer, Ladder> ladders = new HashMap<>();

  /**
   * Simulates as many worlds, and as many runs in each, as a criterion needs and the cost allows.
   */
  Census(Workers workers, Worlds worlds, Target target, Criterion criterion, String purpose) {
    Panel panel = workers.panel();
    long length =
        (long) Math.ceil(panel.hasMemory() ? 2 * target.arl0() + SETTLING : target.arl0());
    int each = criterion.runsPerWorld();
    double fineness = Math.pow(0.01 / target.precision(), 2);
    double steps =
        criterion.effort()
            * 1e4
            * fineness
            * target.arl0()
            * Math.min(1, CHEAP_SAMPLE / (worlds.rowCost() * panel.size()));
    double affordable =
        Math.min(steps / (double) (each * length), fineness * FITTING / worlds.setupCost());
    double least = Math.max(LEAST_WORLDS, Math.rint(LEAST_BEYOND / (1 - criterion.confidence())));
    runs =
        new Run
            [(int) Math.min(Math.max(least, affordable), (double) RunLengthStudy.MOST_RUNS / each)]
            [each];

    long ofWorlds = RandomStream.derive(target.seed(), "worlds for " + purpose);
    long ofRuns = RandomStream.derive(target.seed(), "runs for " + purpose);
    double[] open = panel.openBars();
    double[] floors = Arrays.stream(open).map(bar -> -bar).toArray();
    workers.expect((double) runs.length * each * (double) length);
    workers.forEach(
        0,
        runs.length,
        (usual, world) -> {
          RandomStream random = new RandomStream(ofWorlds);
          random.select(ofWorlds, world);
          Worlds.World drawn = worlds.draw(random, panel.differsByWorld());
          Rig rig =
              panel.differsByWorld() ? workers.rig(panel.inWorld(worlds.baselineIn(drawn))) : usual;
          rig.follow(drawn.population());
          for (int run = 0; run < each; run++) {
            runs[world][run] = new Run(ofRuns, world * each + run, floors);
            runs[world][run].extend(rig, panel.gates(), open, length, 0);
          }
        });
  }

  /** Returns what each world makes of these bars. */
  List<Tally> tallies(double[] bars) {
    return Arrays.stream(runs).map(world -> Tally.of(world, bars)).toList();
  }

  /**
   * Returns the lowest bar at which a gate signals once in so many samples or less, over all the
   * worlds.
   */
  double bar(Gate gate, double arl) {
    return ladders
        .computeIfAbsent(
            gate.index(),
            unused -> new Ladder(gate, Arrays.stream(runs).flatMap(Arrays::stream).toList()))
        .bar(arl);
  }

  /**
   * The false alarms of one world.
   *
   * @param signals how many of its runs signalled
   * @param arl its samples per signal
   * @param rate its signals per sample, less the bias of such a ratio by the jackknife
   */
  record Tally(int signals, double arl, double rate) {
    static Tally of(Run[] world, double[] bars) {
      double[] passages = new double[world.length];
      double samples = 0;
      int signals = 0;
      for (int i = 0; i < world.length; i++) {
        passages[i] = world[i].passage(bars);
        samples += Math.min(passages[i], (double) world[i].length());
        signals += Double.isFinite(passages[i]) ? 1 : 0;
      }
      double without = 0;
      for (int i = 0; i < world.length; i++) {
        without +=
            (signals - (Double.isFinite(passages[i]) ? 1 : 0))
                / (samples - Math.min(passages[i], (double) world[i].length()));
      }
      return new Tally(
          signals,
          samples / signals,
          world.length * (signals / samples) - (world.length - 1) * without / world.length);
    }
  }
}
