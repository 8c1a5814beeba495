package org.covarion.design.internal.threads;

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
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covarion.api.Progress;
import org.covarion.design.Resources;

/**
 * The threads of one long task. The calling thread only waits and reports, so a host's progress
 * display is never called from elsewhere. The first job to fail stops the rest, and its fault is
 * thrown to the caller.
 */
public final class Crew implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;
  private static final int LARGEST_BATCH = 32;

  private final String task;
  private final int threads;
  private final Progress progress;
  private final ExecutorService pool;
  private volatile boolean stopped;

  /** Starts no thread until there is work. */
  public Crew(String task, Resources resources) {
    this.task = task;
    threads = resources.threads();
    progress = resources.progress();
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "Covarion: " + task);
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Runs so many jobs as one task, and returns their results in order.
   *
   * @throws CancellationException if the host cancels it
   */
  public static <T> List<T> map(String task, Resources resources, int count, IntFunction<T> job) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger done = new AtomicInteger();
    try (Crew crew = new Crew(task, resources)) {
      IntConsumer keep =
          index -> {
            results.set(index, job.apply(index));
            done.incrementAndGet();
          };
      crew.run(0, count, 1, keep, () -> done.get() / (double) count);
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /**
   * Does a short job for each index from one number up to another, in any order, and waits for all.
   *
   * @param done tells what part of the whole task is done
   * @throws CancellationException if the host cancels it
   */
  public void forEach(int from, int to, IntConsumer job, DoubleSupplier done) {
    run(from, to, Math.max(1, Math.min(LARGEST_BATCH, (to - from) / (8 * threads))), job, done);
  }

  /** Ends the job that calls it, if the task has failed or been closed. */
  public void checkRunning() {
    if (stopped) {
      throw new Stopped();
    }
  }

  private void run(int from, int to, int batch, IntConsumer job, DoubleSupplier done) {
    AtomicInteger next = new AtomicInteger(from);
    List<Future<?>> futures = new ArrayList<>();
    for (int thread = Math.min(threads, to - from); thread > 0; thread--) {
      futures.add(pool.submit(() -> work(next, batch, to, job)));
    }
    futures.forEach(future -> await(future, done));
  }

  private void work(AtomicInteger next, int batch, int to, IntConsumer job) {
    try {
      for (int first = next.getAndAdd(batch); first < to; first = next.getAndAdd(batch)) {
        checkRunning();
        for (int index = first; index < Math.min(first + batch, to); index++) {
          job.accept(index);
        }
      }
    } catch (Stopped e) {
      // Whatever stopped the work is thrown where it happened.
    } catch (RuntimeException | Error e) {
      stopped = true;
      throw e;
    }
  }

  private void await(Future<?> future, DoubleSupplier done) {
    while (!progress.isCancelled() && !Thread.currentThread().isInterrupted()) {
      try {
        future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        progress.report(task, Math.min(done.getAsDouble(), 0.99));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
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
    pool.shutdownNow();
    progress.report(task, 1);
  }

  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
