package org.covarion.design.internal;

import java.util.List;
import java.util.function.LongConsumer;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Input;
import org.covarion.math.sample.NormalPopulation;
import org.covarion.math.sample.Population;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.math.sample.Scoreboard;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.engine.Requests;
import org.covarion.runtime.internal.engine.Store;

/** One thread's copy of a panel's charts, fed by a simulated process. A step allocates nothing. */
final class Rig {
  /** How many steps pass between two looks at the outside world. */
  private static final int PULSE = 512;

  private final Panel panel;
  private final Chart[] charts;
  private final Scoreboard[] boards;
  private final Store store = new Store();
  private final double[] initial;
  private final SampleBuffer sample;
  private final RandomStream random = new RandomStream(0);
  private final Requests requests = new Requests();
  private final Input input;
  private final boolean steered;
  private final LongConsumer pulse;
  private Population population = NormalPopulation.IN_CONTROL;
  private final Clock clock = new Clock();
  private int sincePulse;

  /** How far a run has come. */
  static final class Clock {
    /** Samples taken; more rows of the same sample do not count. */
    long samples;

    /** Steps taken, which do count those. */
    long steps;

    double time;
    long observations;
    int nextSize;
    double nextInterval;
    long position;

    void set(Clock other) {
      samples = other.samples;
      steps = other.steps;
      time = other.time;
      observations = other.observations;
      nextSize = other.nextSize;
      nextInterval = other.nextInterval;
      position = other.position;
    }
  }

  /**
   * Starts the charts.
   *
   * @param pulse is told of the steps taken, and throws to stop the work
   */
  Rig(Panel panel, LongConsumer pulse) {
    this.panel = panel;
    this.pulse = pulse;
    List<PreparedChart> prepared = panel.charts();
    charts = new Chart[prepared.size()];
    boards = new Scoreboard[prepared.size()];
    for (int c = 0; c < charts.length; c++) {
      charts[c] = prepared.get(c).start(store.part("chart " + c));
      boards[c] = new Scoreboard(prepared.get(c).blueprint().components().size());
    }
    initial = store.pack(new double[0]);
    sample = new SampleBuffer(panel.whitening());
    input = panel.input();
    steered = panel.isSteered();
  }

  Clock clock() {
    return clock;
  }

  Store store() {
    return store;
  }

  /** Moves to the start of a random stream, with fresh charts. */
  void begin(long seed, long stream) {
    random.select(seed, stream);
    restart();
  }

  /** Moves to the start of another random stream, with the charts as they are. */
  void switchTo(long seed, long stream) {
    random.select(seed, stream);
  }

  /** Starts the charts afresh, further along the same stream. */
  void restart() {
    store.unpack(initial);
    clock.nextSize = panel.size();
    clock.nextInterval = 1;
    zeroClock();
  }

  /** Begins the count anew, with the charts as they are. */
  void zeroClock() {
    clock.samples = 0;
    clock.steps = 0;
    clock.time = 0;
    clock.observations = 0;
  }

  /** Goes on with a run that was put aside. */
  void resume(Clock at, double[] packed) {
    clock.set(at);
    random.resume(at.position);
    store.unpack(packed);
  }

  /** Takes a run that has just begun up to where it once was, whatever signals on the way. */
  void replay(Clock to) {
    while (clock.steps < to.steps) {
      proceed(to.steps - clock.steps);
    }
  }

  void follow(Population process) {
    population = process;
  }

  void setBar(Gate gate, double bar) {
    boards[gate.chart()].setLimit(gate.position(), gate.side(), gate.signed(bar));
  }

  void setBars(double[] bars) {
    List<Gate> gates = panel.gates();
    for (int g = 0; g < bars.length; g++) {
      setBar(gates.get(g), bars[g]);
    }
  }

  /** The gate's latest height since {@link #advance} was called, or NaN. */
  double height(Gate gate) {
    return gate.signed(boards[gate.chart()].score(gate.position(), gate.side()));
  }

  /** The one chart that signalled at the last step, or -1 if none did or several. */
  int loneSignal() {
    int lone = -1;
    int count = 0;
    for (int c = 0; c < boards.length; c++) {
      if (boards[c].signals()) {
        lone = c;
        count++;
      }
    }
    return count == 1 ? lone : -1;
  }

  /** Runs until a gate passes its bar, or until so many samples are complete; true if the first. */
  boolean advance(long cap) {
    for (Scoreboard board : boards) {
      board.clear();
    }
    boolean signal = false;
    while (!signal && (clock.samples < cap || clock.nextInterval == 0)) {
      signal = proceed(cap - clock.samples);
    }
    clock.position = random.position();
    return signal;
  }

  /** Takes at least one step and at most so many, and stops at a signal. */
  private boolean proceed(long most) {
    boolean signal = steered ? steer() : stride((int) Math.min(most, PULSE - sincePulse));
    if (sincePulse >= PULSE) {
      sincePulse = 0;
      for (int c = 0; c < charts.length; c++) {
        panel.charts().get(c).choice().checkPresent();
      }
      pulse.accept(PULSE);
    }
    return signal;
  }

  /**
   * The hot loop. A score left on a board by an earlier step was within its bar, so it can stay.
   */
  private boolean stride(int most) {
    int size = panel.size();
    int taken = 0;
    boolean signal = false;
    while (!signal && taken < most) {
      signal = step(size);
      taken++;
    }
    clock.samples += taken;
    clock.steps += taken;
    sincePulse += taken;
    return signal;
  }

  /** Takes one sample of the size, and at the time, that the charts asked for. */
  private boolean steer() {
    clock.samples += clock.nextInterval > 0 ? 1 : 0;
    clock.steps++;
    clock.time += clock.nextInterval;
    clock.observations += clock.nextSize;
    sincePulse++;
    for (Scoreboard board : boards) {
      board.clear();
    }
    boolean signal = step(clock.nextSize);
    requests.clear();
    for (Scoreboard board : boards) {
      requests.add(board);
    }
    clock.nextSize = requests.size(panel.size());
    clock.nextInterval = requests.interval();
    return signal;
  }

  private boolean step(int size) {
    population.draw(random, size, input, sample);
    boolean signal = false;
    for (int c = 0; c < charts.length; c++) {
      Scoreboard board = boards[c];
      try {
        charts[c].update(sample, board);
      } catch (RuntimeException | LinkageError e) {
        throw panel.charts().get(c).choice().blame(e);
      }
      signal |= board.signals();
    }
    return signal;
  }
}
