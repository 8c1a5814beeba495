package org.covarion.design.internal;

import java.util.Arrays;

/**
 * The record highs of one gate in one run, with the samples at which they were set. The first
 * record above a bar gives the run length for that bar, so one run serves for every bar below its
 * highest record.
 */
final class Highs {
  private static final double[] NONE = {};

  /** Pairs of a height and a sample number, both rising. */
  private double[] records = NONE;

  private int length;
  private double highest;

  /** Heights up to the floor are of no interest, and are not kept. */
  Highs(double floor) {
    highest = floor;
  }

  double highest() {
    return highest;
  }

  int count() {
    return length / 2;
  }

  double height(int record) {
    return records[2 * record];
  }

  /** Keeps a height if it is a record. NaN never is. */
  void offer(double height, long sample) {
    if (height > highest) {
      if (length == records.length) {
        records = Arrays.copyOf(records, Math.max(4, 2 * length));
      }
      records[length++] = height;
      records[length++] = (double) sample;
      highest = height;
    }
  }

  /** The first sample that passed the bar, or infinity if none has yet. */
  double passage(double bar) {
    int at = firstAbove(bar);
    return at < length ? records[at + 1] : Double.POSITIVE_INFINITY;
  }

  /** The first height that passed the bar, or infinity if none has yet. */
  double heightAbove(double bar) {
    int at = firstAbove(bar);
    return at < length ? records[at] : Double.POSITIVE_INFINITY;
  }

  private int firstAbove(double bar) {
    int at = 0;
    while (at < length && records[at] <= bar) {
      at += 2;
    }
    return at;
  }
}
