package org.covarion.rules.internal;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Tape;
import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.SampleBuffer;

/** Whitened rows that a rule remembers, to make a larger sample of them. */
public final class KeptRows {
  private final int p;
  private final Tape tape;
  private final SampleBuffer buffer;

  /** Begins with none. */
  public KeptRows(Memory memory, Whitening whitening) {
    p = whitening.dimension();
    tape = memory.tape("rows");
    buffer = new SampleBuffer(whitening);
  }

  /** How many there are. */
  public int count() {
    return tape.length() / p;
  }

  /** Adds the rows of a sample. */
  public void add(Sample sample) {
    int at = tape.length();
    tape.resize(at + sample.size() * p);
    for (int row = 0; row < sample.size(); row++) {
      System.arraycopy(sample.whitened(row), 0, tape.values(), at + row * p, p);
    }
  }

  /** Forgets all but so many of the latest. */
  public void keepLast(int most) {
    int length = Math.min(tape.length(), most * p);
    System.arraycopy(tape.values(), tape.length() - length, tape.values(), 0, length);
    tape.resize(length);
  }

  /** Returns them as a sample, which is valid until this is next called. */
  public Sample asSample() {
    double[][] rows = buffer.loadWhitened(count());
    for (int row = 0; row < count(); row++) {
      System.arraycopy(tape.values(), row * p, rows[row], 0, p);
    }
    return buffer;
  }
}
