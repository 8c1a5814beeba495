package org.covarion.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ObjIntConsumer;
import org.covarion.api.Progress;
import org.covarion.design.Resources;

/**
 * The threads of one simulation, each with a rig of its own. The calling thread only waits and
 * reports, so a host's progress display is never called from elsewhere.
 */
final class Workers implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;
  private static final int LARGEST_BATCH = 32;

  private final Panel panel;
  private final String task;
  private final int threads;
  private final Progress progress;
  private final ExecutorService pool;
  private final ThreadLocal<Rig> rigs;
  private final LongAdder steps = new LongAdder();
  private double expectedSteps = Double.POSITIVE_INFINITY;
  private volatile boolean stopped;

  /** Starts no thread until there is work. */
  Workers(Panel panel, String task, Resources resources) {
    this.panel = panel;
    this.task = task;
    threads = resources.threads();
    progress = resources.progress();
    rigs = ThreadLocal.withInitial(() -> rig(panel));
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "Covarion simulation");
              thread.setDaemon(true);
              return thread;
            });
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
    AtomicInteger next = new AtomicInteger(from);
    int batch = Math.max(1, Math.min(LARGEST_BATCH, (to - from) / (8 * threads)));
    List<Future<?>> futures = new ArrayList<>();
    for (int thread = Math.min(threads, to - from); thread > 0; thread--) {
      futures.add(pool.submit(() -> work(next, batch, to, job)));
    }
    futures.forEach(this::await);
  }

  private void work(AtomicInteger next, int batch, int to, ObjIntConsumer<Rig> job) {
    try {
      Rig rig = rigs.get();
      for (int first = next.getAndAdd(batch); first < to; first = next.getAndAdd(batch)) {
        for (int index = first; index < Math.min(first + batch, to); index++) {
          job.accept(rig, index);
        }
      }
    } catch (Stopped e) {
      // Whatever stopped the work is thrown where it happened.
    } catch (RuntimeException | Error e) {
      stopped = true;
      throw e;
    }
  }

  private void pulse(long taken) {
    steps.add(taken);
    if (stopped) {
      throw new Stopped();
    }
  }

  private void await(Future<?> future) {
    while (!progress.isCancelled()) {
      try {
        future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        progress.report(task, Math.min(steps.sum() / expectedSteps, 0.99));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof RuntimeException fault) {
          throw fault;
        }
        throw (Error) e.getCause();
      }
    }
    throw new CancellationException(task + " was cancelled");
  }

  @Override
  public void close() {
    stopped = true;
    pool.shutdown();
    progress.report(task, 1);
  }

  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
