package org.covarion.design.internal.phase1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.api.model.Subgroup;
import org.covarion.design.PhaseOneTrial;
import org.covarion.design.Resources;
import org.covarion.math.sample.RandomStream;

/**
 * In-control data sets with the shape of a trial's. Each has its own random stream, so the threads
 * have no effect on the result. The calling thread only waits and reports.
 */
public final class Replicates {
  private static final long POLL_MILLISECONDS = 100;

  /** A data set that the estimator refuses is drawn again, as the real one was not refused. */
  private static final int MOST_REFUSALS = 20;

  private final PhaseOneTrial trial;
  private final long seed;
  private final Function<RandomStream, double[][]> source;
  private final Optional<String> fingerprint;

  /** Draws permutations of the trial's rows, or else {@link Rotations} of them. */
  public Replicates(PhaseOneTrial trial, boolean permutes, long seed) {
    this.trial = trial;
    this.seed = seed;
    double[][] rows =
        trial.samples().stream().flatMap(s -> Arrays.stream(s.rows())).toArray(double[][]::new);
    if (permutes) {
      source = permutations(rows);
      fingerprint = Optional.empty();
    } else {
      Rotations rotations = new Rotations(rows, trial.fit());
      source = rotations::draw;
      fingerprint = Optional.of(rotations.fingerprint());
    }
  }

  /** Identifies the draws, given their seed and shape. Permutations depend on too much to try. */
  public Optional<String> fingerprint() {
    return fingerprint;
  }

  /** Scores so many data sets, and returns a summary of the scores of each. */
  public <T> List<T> score(int count, Function<double[], T> summary, Resources resources) {
    String task = "Phase I limits for " + trial.test().description().id();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          RandomStream random = new RandomStream(seed);
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            random.select(seed, i);
            results.set(i, summary.apply(scores(random)));
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(resources.threads(), Replicates::daemon);
    try {
      Stream.generate(() -> CompletableFuture.runAsync(work, pool))
          .limit(resources.threads())
          .toList()
          .forEach(
              each -> await(each, task, () -> next.get() / (double) count, resources.progress()));
    } finally {
      next.set(count);
      pool.shutdown();
      resources.progress().report(task, 1);
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private double[] scores(RandomStream random) {
    for (int refusals = 0; ; refusals++) {
      try {
        return trial.on(split(source.apply(random))).scores();
      } catch (InputException e) {
        if (refusals == MOST_REFUSALS) {
          throw e.within("simulating Phase I");
        }
      }
    }
  }

  private List<Subgroup> split(double[][] drawn) {
    List<Subgroup> samples = new ArrayList<>(trial.samples().size());
    int from = 0;
    for (Subgroup real : trial.samples()) {
      samples.add(new Subgroup(real.label(), Arrays.copyOfRange(drawn, from, from + real.size())));
      from += real.size();
    }
    return samples;
  }

  private static Function<RandomStream, double[][]> permutations(double[][] rows) {
    return random -> {
      double[][] drawn = rows.clone();
      for (int i = 1; i < drawn.length; i++) {
        int place = random.below(i + 1);
        drawn[i] = drawn[place];
        drawn[place] = rows[i];
      }
      return drawn;
    };
  }

  private static void await(Future<?> work, String task, DoubleSupplier done, Progress progress) {
    while (!progress.isCancelled() && !Thread.currentThread().isInterrupted()) {
      try {
        work.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        progress.report(task, Math.min(done.getAsDouble(), 0.99));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) e.getCause();
      }
    }
    throw new CancellationException(task + " was cancelled");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Covarion Phase I");
    thread.setDaemon(true);
    return thread;
  }
}
