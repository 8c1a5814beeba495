package org.covarion.ui.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Subgroup;
import org.covarion.design.Designer;
import org.covarion.io.internal.files.GrowingFile;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Monitor;
import org.covarion.ui.internal.Preferences;
import org.covarion.workflow.Advice;
import org.covarion.workflow.AlarmWindow;
import org.covarion.workflow.Monitoring;
import org.covarion.workflow.Samples;
import org.jspecify.annotations.Nullable;

/**
 * A run of the monitor, which is kept to be plotted, diagnosed and exported. One thread adds to it
 * while others read.
 */
public final class Recording implements PointSink {
  private final Plan plan;
  private final Watch watch;
  private final List<ChartHeading> headings;
  private final List<Point> points = new ArrayList<>();
  private final List<Subgroup> samples = new ArrayList<>();
  private @Nullable Diagnosis diagnosis;
  private int shown;

  private Recording(Plan plan, Watch watch, List<ChartHeading> headings) {
    this.plan = plan;
    this.watch = watch;
    this.headings = headings;
  }

  /** Scores a file to its end, or follows it until the task is cancelled. */
  static Recording of(Catalogue catalogue, Plan plan, Watch watch, Task<Recording> task)
      throws IOException {
    Monitor monitor =
        new Monitor(
            catalogue, plan, new Designer(catalogue, Preferences.resources(task)), watch.restart());
    Recording recording = new Recording(plan, watch, monitor.headings());
    Path file = watch.table().file().orElseThrow();
    TableOptions options = watch.table().options().expecting(plan.baseline().variables());
    List<Samples> opened = new ArrayList<>();
    BooleanSupplier waiting =
        () -> {
          if (recording.hasNews()) {
            Advice sofar = new Advice();
            opened.forEach(table -> table.advise(sofar));
            monitor.warnings().forEach(sofar::warn);
            task.publish(recording, sofar);
          }
          return !task.isCancelled();
        };
    try (Samples table =
        watch.follow()
            ? Samples.of(new GrowingFile(file, waiting), file.toString(), options)
            : Samples.of(file, options)) {
      opened.add(table);
      table.tap(recording::keep);
      Monitoring.run(
          monitor,
          new AlarmWindow(catalogue, plan),
          table,
          List.of(recording),
          task.advice(),
          task);
    }
    return recording;
  }

  private synchronized boolean hasNews() {
    boolean news = points.size() > shown;
    shown = points.size();
    return news;
  }

  private synchronized void keep(Subgroup sample) {
    samples.add(sample);
  }

  @Override
  public synchronized void accept(Point point) {
    points.add(point);
  }

  @Override
  public synchronized void diagnosed(Diagnosis latest) {
    diagnosis = latest;
  }

  @Override
  public void finish(List<String> warnings) {
    // They reach the user with the task's advice.
  }

  Plan plan() {
    return plan;
  }

  Watch watch() {
    return watch;
  }

  public List<ChartHeading> headings() {
    return headings;
  }

  /** Returns the points so far. */
  public synchronized List<Point> points() {
    return List.copyOf(points);
  }

  /** Returns the point with a number, counted from 1. */
  public synchronized Point point(long number) {
    return points.get((int) number - 1);
  }

  synchronized int size() {
    return points.size();
  }

  synchronized List<Subgroup> samples() {
    return List.copyOf(samples);
  }

  /** Gives a sink all that this one has been given. */
  void replay(PointSink sink, List<String> warnings) throws IOException {
    for (Point point : points()) {
      sink.accept(point);
    }
    Optional<Diagnosis> first = firstDiagnosis();
    if (first.isPresent()) {
      sink.diagnosed(first.get());
    }
    sink.finish(warnings);
  }

  private synchronized Optional<Diagnosis> firstDiagnosis() {
    return Optional.ofNullable(diagnosis);
  }
}
