package org.covarion.math.statistic;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Tape;

/** The latest entries of a fixed width, oldest first, side by side in a chart's memory. */
public final class Window {
  private final Tape tape;
  private final int width;
  private final int most;

  /** Begins empty, with room for at most so many entries. */
  public Window(Memory memory, String name, int width, int most) {
    this.width = width;
    this.most = most;
    tape = memory.tape(name);
  }

  /**
   * Adds an entry of zeros, dropping the oldest if there is no room, and returns where it begins.
   */
  public int append() {
    int at = tape.length();
    if (at / width >= most) {
      at -= width;
      System.arraycopy(tape.values(), width, tape.values(), 0, at);
      tape.resize(at);
    }
    tape.resize(at + width);
    return at;
  }

  /** How many entries there are. */
  public int count() {
    return tape.length() / width;
  }

  /** Lends the entries, until the next is added. */
  public double[] values() {
    return tape.values();
  }

  /** Drops the entries from a position on. */
  public void truncate(int at) {
    tape.resize(at);
  }
}
