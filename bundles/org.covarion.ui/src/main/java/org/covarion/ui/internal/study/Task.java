package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.runtime.ProviderException;
import org.covarion.ui.internal.UiPlugin;
import org.covarion.workflow.Advice;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/**
 * The job of a stage, which the workflow sees as its progress.
 *
 * @param <T> the result
 */
public final class Task<T> extends Job implements Progress {
  /**
   * Nobody knows how many pieces of work will come, so each takes this share of what is left of the
   * bar.
   */
  private static final double SHARE = 0.7;

  private static final int TICKS = 1000;

  private final Display display = Display.getCurrent();
  private final Stage<T> stage;
  private final Stage.Work<T> work;
  private final Advice advice = new Advice();
  private IProgressMonitor monitor = new NullProgressMonitor();
  private int ticks;
  private int ticksBefore;
  private volatile String doing;
  private volatile double fraction;

  Task(String name, Stage<T> stage, Stage.Work<T> work) {
    super(name);
    this.stage = stage;
    this.work = work;
    doing = name;
    // A job that is cancelled before it starts never runs, yet its stage must hear of it.
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!event.getResult().isOK()) {
                post(Stage.State.CANCELLED, null, advice, "");
              }
            }));
  }

  /** Returns what to tell the user of a failure. One that is our own fault is logged. */
  public static String explain(Throwable fault) {
    if (fault instanceof InputException || fault instanceof ProviderException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      return text("error.file", String.valueOf(fault.getMessage()));
    }
    if (fault instanceof OutOfMemoryError) {
      return text("error.memory");
    }
    ILog.get().error(fault.toString(), fault);
    return text("error.fault", fault, Platform.getLogFileLocation().toOSString());
  }

  @Override
  protected IStatus run(IProgressMonitor given) {
    monitor = given;
    monitor.beginTask(getName(), TICKS);
    try {
      post(Stage.State.DONE, work.run(this), advice, "");
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      post(Stage.State.FAILED, null, advice, explain(e));
    }
    return Status.OK_STATUS;
  }

  Advice advice() {
    return advice;
  }

  /** Shows a result while the work goes on. */
  void publish(T result, Advice sofar) {
    post(Stage.State.RUNNING, result, sofar, "");
  }

  private void post(Stage.State state, @Nullable T result, Advice said, String error) {
    List<String> notes = said.notes();
    List<String> warnings = said.warnings();
    if (!display.isDisposed()) {
      display.asyncExec(() -> stage.take(this, state, result, notes, warnings, error));
    }
  }

  @Override
  public void report(String piece, double part) {
    if (!piece.equals(doing)) {
      monitor.subTask(piece);
      ticksBefore = ticks;
    }
    doing = piece;
    fraction = part;
    int reached = Math.max(ticks, ticksBefore + (int) (part * SHARE * (TICKS - ticksBefore)));
    monitor.worked(reached - ticks);
    ticks = reached;
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  @Override
  public boolean belongsTo(Object family) {
    return UiPlugin.ID.equals(family);
  }

  /** The piece of work in hand. */
  public String doing() {
    return doing;
  }

  /** How far that piece has come, from 0 to 1. */
  public double fraction() {
    return fraction;
  }
}
