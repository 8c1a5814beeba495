package org.covarion.report.internal;

import java.util.BitSet;
import org.covarion.api.model.Reading;

/** The readings of one component of a chart, by the index of the sample. */
record Series(String name, Column statistic, Column lower, Column upper, BitSet signals) {
  Series(String name) {
    this(name, new Column(), new Column(), new Column(), new BitSet());
  }

  /** Adds a reading, and returns how many more numbers are stored for it. */
  int add(int index, Reading reading) {
    if (reading.signal()) {
      signals.set(index);
    }
    return statistic.add(reading.statistic())
        + lower.add(reading.lower())
        + upper.add(reading.upper());
  }
}
