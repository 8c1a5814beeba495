package org.covarion.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;

/**
 * In-control runs, each simulated once and only as far as some question has needed. Every answer
 * rests on runs that have all signalled: unfinished runs only guide how far to go on.
 */
final class Ensemble {
  /** So many runs place a bar to within 5% of its ARL, which is enough to steer the rest. */
  static final int PILOT = 400;

  /** A bar whose ARL is this many times that asked for is no answer at all. */
  private static final int HOPELESS = 50;

  private final Workers workers;
  private final Panel panel;
  private final long seed;
  private final double leastArl;
  private final List<Run> runs = new ArrayList<>();
  private final double[] floors;

  /**
   * Makes an empty ensemble.
   *
   * @param leastArl no question will be about a gate whose own ARL is below this
   */
  Ensemble(Workers workers, long seed, double leastArl) {
    this.workers = workers;
    this.seed = seed;
    this.leastArl = leastArl;
    panel = workers.panel();
    floors = new double[panel.gates().size()];
    Arrays.fill(floors, Double.NEGATIVE_INFINITY);
  }

  /** Returns the lowest bar at which the first so many runs of a gate have at least this ARL. */
  double bar(Gate gate, double arl, int count) {
    if (count > PILOT) {
      bar(gate, arl, PILOT);
    }
    List<Run> some = first(count);
    // A little more than is needed, so that the next estimate seldom lies beyond it.
    double margin = 1 + 2 / Math.sqrt(count);
    while (true) {
      double[] heights = heights(gate, some);
      double bar = lowest(gate, some, heights, arl);
      if (some.stream().allMatch(run -> run.highs(gate).highest() > bar)) {
        return between(gate, some, bar);
      }
      if (tally(gate, some, bar).arlAtLeast() > HOPELESS * arl) {
        throw new InputException(
            panel.name(gate),
            "no limit gives an in-control ARL near " + Numbers.rounded(arl, 4),
            "its statistic takes too few values, so change its parameters or --arl0");
      }
      double[] ceiling = panel.openBars();
      ceiling[gate.index()] = lowest(gate, some, heights, margin * arl);
      extend(some, ceiling, arl);
    }
  }

  /** Returns the ARL of the first so many runs, to the first passage of any of these bars. */
  Estimate arl(double[] bars, int count, double about) {
    List<Run> some = first(count);
    boolean unfinished = true;
    while (unfinished) {
      unfinished = extend(some, bars, HOPELESS * about);
      if (some.stream().mapToDouble(Run::length).average().orElse(0)
          > HOPELESS * HOPELESS * about) {
        throw new InputException(
            panel.name(panel.gates().get(0)), "it hardly ever signals", "change its parameters");
      }
    }
    return Means.of(some.stream().mapToDouble(run -> run.passage(bars)).toArray(), false);
  }

  private List<Run> first(int count) {
    grow(Math.min(count, PILOT));
    if (count > PILOT && runs.size() == PILOT) {
      // Ten standard errors below anything that will be asked, so lower records need not be kept.
      double[] found =
          panel.gates().stream()
              .mapToDouble(g -> g.isKnown() ? g.bar(leastArl / 2) : bar(g, leastArl / 2, PILOT))
              .toArray();
      System.arraycopy(found, 0, floors, 0, floors.length);
    }
    grow(count);
    return List.copyOf(runs.subList(0, count));
  }

  private void grow(int count) {
    while (runs.size() < count) {
      runs.add(new Run(seed, runs.size(), floors));
    }
  }

  /** Takes each run that has not passed the bars a stage further; false if there was none. */
  private boolean extend(List<Run> some, double[] bars, double leastCap) {
    List<Run> pending = some.stream().filter(run -> Double.isInfinite(run.passage(bars))).toList();
    long room = Runtime.getRuntime().maxMemory() / 4 / Double.BYTES / runs.size();
    workers.forEach(
        0,
        pending.size(),
        (rig, i) -> {
          Run run = pending.get(i);
          long cap = Math.max((long) Math.ceil(leastCap), 4 * run.length());
          run.extend(rig, panel.gates(), bars, cap, room);
        });
    return !pending.isEmpty();
  }

  /** The heights at which the ARL steps up, in order, from the floor. */
  private double[] heights(Gate gate, List<Run> some) {
    double floor = some.size() > PILOT ? floors[gate.index()] : Double.NEGATIVE_INFINITY;
    double[] heights = new double[some.stream().mapToInt(r -> r.highs(gate).count()).sum() + 1];
    heights[0] = floor;
    int length = 1;
    for (Run run : some) {
      Highs highs = run.highs(gate);
      for (int record = 0; record < highs.count(); record++) {
        if (highs.height(record) > floor) {
          heights[length++] = highs.height(record);
        }
      }
    }
    Arrays.sort(heights, 0, length);
    return Arrays.copyOf(heights, length);
  }

  private static double lowest(Gate gate, List<Run> some, double[] heights, double arl) {
    int low = 0;
    int high = heights.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tally(gate, some, heights[middle]).arl() >= arl) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return heights[low];
  }

  /** Moves a bar halfway to the next height, so that rounding cannot matter if heights are tied. */
  private static double between(Gate gate, List<Run> some, double bar) {
    double next =
        some.stream().mapToDouble(run -> run.highs(gate).heightAbove(bar)).min().orElseThrow();
    double middle = bar + (next - bar) / 2;
    if (Double.isFinite(middle) && middle < next) {
      return middle;
    }
    return Double.isFinite(bar) ? bar : Math.nextDown(next);
  }

  private static Tally tally(Gate gate, List<Run> some, double bar) {
    double samples = 0;
    int signals = 0;
    for (Run run : some) {
      double passage = run.highs(gate).passage(bar);
      samples += Math.min(passage, (double) run.length());
      signals += Double.isFinite(passage) ? 1 : 0;
    }
    return new Tally(samples, signals);
  }

  /** Samples per signal. Once every run has signalled, that is simply the mean run length. */
  private record Tally(double samples, int signals) {
    double arl() {
      return signals == 0 ? Double.POSITIVE_INFINITY : samples / signals;
    }

    /** A cautious figure that holds even with no signals, by the rule of three. */
    double arlAtLeast() {
      return samples / (signals + 3);
    }
  }
}
