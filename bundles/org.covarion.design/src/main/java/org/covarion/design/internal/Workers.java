package org.covarion.design.internal;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.ObjIntConsumer;
import org.covarion.design.Resources;
import org.covarion.design.internal.threads.Crew;

/** The threads of one simulation, each with a rig of its own. */
final class Workers implements AutoCloseable {
  private final Panel panel;
  private final Crew crew;
  private final ThreadLocal<Rig> rigs;
  private final LongAdder steps = new LongAdder();
  private double expectedSteps = Double.POSITIVE_INFINITY;

  Workers(Panel panel, String task, Resources resources) {
    this.panel = panel;
    crew = new Crew(task, resources);
    rigs = ThreadLocal.withInitial(() -> rig(panel));
  }

  Panel panel() {
    return panel;
  }

  /** Returns a new rig, whose steps count towards this simulation. */
  Rig rig(Panel of) {
    return new Rig(of, this::pulse);
  }

  /** Says about how many steps the whole task will take, for the progress display. */
  void expect(double totalSteps) {
    expectedSteps = totalSteps;
  }

  /** Does a job for each index from one number up to another, in any order, and waits for all. */
  void forEach(int from, int to, ObjIntConsumer<Rig> job) {
    crew.forEach(
        from, to, index -> job.accept(rigs.get(), index), () -> steps.sum() / expectedSteps);
  }

  private void pulse(long taken) {
    steps.add(taken);
    crew.checkRunning();
  }

  @Override
  public void close() {
    crew.close();
  }
}
