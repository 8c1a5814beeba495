package org.covarion.workflow;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Subgroup;
import org.covarion.runtime.Monitor;

/**
 * Runs a monitor over a table to its end, in constant memory, and feeds each point to some sinks.
 */
public final class Monitoring {
  private static final String TASK = "Scoring samples";
  private static final int SAMPLES_PER_LOOK = 4096;

  private Monitoring() {}

  /**
   * Scores every sample, and then finishes the sinks. They are not finished if a sample is bad. The
   * first alarm is diagnosed at the end, and on a stream also at once.
   *
   * @return how many samples signalled
   */
  public static long run(
      Monitor monitor,
      AlarmWindow window,
      Samples samples,
      List<PointSink> sinks,
      Advice advice,
      Progress progress)
      throws IOException {
    long signals = 0;
    for (Optional<Subgroup> next = samples.next(); next.isPresent(); next = samples.next()) {
      Point point;
      try {
        point = monitor.accept(next.get());
      } catch (InputException e) {
        throw e.within(samples.name());
      }
      for (PointSink sink : sinks) {
        sink.accept(point);
      }
      if (window.add(next.get(), point.signals()) && samples.isLive()) {
        diagnose(window, sinks, advice);
      }
      signals += point.signals() ? 1 : 0;
      if (point.number() % SAMPLES_PER_LOOK == 0 && progress.isCancelled()) {
        throw new CancellationException(TASK + " was cancelled");
      }
    }
    diagnose(window, sinks, advice);
    samples.advise(advice);
    monitor.warnings().forEach(advice::warn);
    for (PointSink sink : sinks) {
      sink.finish(advice.warnings());
    }
    return signals;
  }

  private static void diagnose(AlarmWindow window, List<PointSink> sinks, Advice advice)
      throws IOException {
    Optional<Diagnosis> diagnosis = window.diagnosis(advice);
    for (PointSink sink : diagnosis.isPresent() ? sinks : List.<PointSink>of()) {
      sink.diagnosed(diagnosis.orElseThrow());
    }
  }
}
