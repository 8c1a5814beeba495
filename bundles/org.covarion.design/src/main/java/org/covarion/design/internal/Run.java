package org.covarion.design.internal;

import java.util.List;

/** One in-control run that can be put aside and extended, with the record highs of each gate. */
final class Run {
  private static final double[] NOT_KEPT = {};

  private final long seed;
  private final int stream;
  private final Highs[] highs;
  private final Rig.Clock clock = new Rig.Clock();
  private double[] memory = NOT_KEPT;

  Run(long seed, int stream, double[] floors) {
    this.seed = seed;
    this.stream = stream;
    highs = new Highs[floors.length];
    for (int g = 0; g < floors.length; g++) {
      highs[g] = new Highs(floors[g]);
    }
  }

  long length() {
    return clock.samples;
  }

  Highs highs(Gate gate) {
    return highs[gate.index()];
  }

  /** The first sample at which any gate passed its bar, or infinity if none has yet. */
  double passage(double[] bars) {
    double first = Double.POSITIVE_INFINITY;
    for (int g = 0; g < bars.length; g++) {
      if (bars[g] != Gate.OPEN) {
        first = Math.min(first, highs[g].passage(bars[g]));
      }
    }
    return first;
  }

  /**
   * Simulates on until a gate passes its bar, or up to the cap.
   *
   * @param room the most memory worth keeping, in numbers; a larger one is rebuilt by replay
   */
  void extend(Rig rig, List<Gate> gates, double[] bars, long cap, long room) {
    takeUp(rig);
    boolean passed = false;
    while (!passed) {
      for (int g = 0; g < highs.length; g++) {
        rig.setBar(gates.get(g), highs[g].highest());
      }
      if (!rig.advance(cap)) {
        break;
      }
      for (int g = 0; g < highs.length; g++) {
        double height = rig.height(gates.get(g));
        highs[g].offer(height, rig.clock().samples);
        passed |= height > bars[g];
      }
    }
    clock.set(rig.clock());
    memory = rig.store().packedLength() <= room ? rig.store().pack(memory) : NOT_KEPT;
  }

  private void takeUp(Rig rig) {
    if (clock.steps > 0 && (memory.length > 0 || rig.store().packedLength() == 0)) {
      rig.resume(clock, memory);
      return;
    }
    rig.begin(seed, stream);
    rig.replay(clock);
  }
}
