package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.io.internal.files.Outputs;
import org.covarion.ui.internal.Preferences;
import org.covarion.workflow.internal.host.SavedModel;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Writes the files of a study, and knows which of its choices are in none of them. */
public final class Saving {
  private static final long PAUSE_MILLISECONDS = 50;

  private final Study study;
  private final Map<Export, Path> files = new EnumMap<>(Export.class);
  private Choices fitted;
  private Choices planned;

  /** Starts with nothing to save. */
  public Saving(Study study, Path file, Optional<SavedModel> opened) {
    this.study = study;
    opened.ifPresent(
        saved -> files.put(saved.plan().isPresent() ? Export.PLAN : Export.BASELINE, file));
    fitted = study.choices();
    planned = fitted;
  }

  /**
   * Returns the files that are out of date. With no file yet, the plan stands for the baseline in
   * it.
   */
  public List<Export> due() {
    Choices now = study.choices();
    boolean planDue =
        !now.plansLike(planned) || (files.containsKey(Export.PLAN) && !now.fitsLike(planned));
    boolean baselineDue = !now.fitsLike(fitted) && (files.containsKey(Export.BASELINE) || !planDue);
    return Stream.of(Export.BASELINE, Export.PLAN)
        .filter(each -> each == Export.PLAN ? planDue : baselineDue)
        .toList();
  }

  /** The file that a baseline or a plan was opened from, or last saved to. */
  public Optional<Path> file(Export what) {
    return Optional.ofNullable(files.get(what));
  }

  /** Waits for the results that an export needs, and says whether there are any. */
  public boolean prepare(Export what) throws InvocationTargetException, InterruptedException {
    Display display = Display.getCurrent();
    study.demandPlan(what == Export.PLAN);
    try {
      busy(
          monitor -> {
            monitor.beginTask(text("export.waiting"), IProgressMonitor.UNKNOWN);
            while (display.syncCall(() -> isComing(what))) {
              if (monitor.isCanceled()) {
                throw new InterruptedException();
              }
              Thread.sleep(PAUSE_MILLISECONDS);
            }
          });
    } finally {
      study.demandPlan(false);
    }
    return what.content(study).isPresent();
  }

  private boolean isComing(Export what) {
    return what.content(study).isEmpty()
        && study.stagesOf(what.source(study.step())).stream()
            .anyMatch(stage -> stage.state() == Stage.State.RUNNING);
  }

  /**
   * Writes what has been prepared, whole or not at all. It never replaces a table that is in use.
   */
  public void write(Export what, Path file) throws InvocationTargetException, InterruptedException {
    Export.Content content = what.content(study).orElseThrow();
    Choices written = study.choices();
    Path[] others =
        Stream.concat(
                study.files().stream(),
                files.entrySet().stream()
                    .filter(each -> each.getKey() != what)
                    .map(Map.Entry::getValue))
            .toArray(Path[]::new);
    busy(
        monitor -> {
          try (Outputs outputs = new Outputs(others)) {
            content.write(outputs.open(file).orElseThrow());
            outputs.commit();
          } catch (IOException e) {
            throw new InvocationTargetException(e);
          }
        });
    if (what == Export.PLAN) {
      planned = written;
    }
    if (what == Export.BASELINE || (what == Export.PLAN && !files.containsKey(Export.BASELINE))) {
      fitted = written;
    }
    if (what == Export.BASELINE || what == Export.PLAN) {
      files.put(what, file);
      Preferences.remember(file);
    }
  }

  private static void busy(IRunnableWithProgress work)
      throws InvocationTargetException, InterruptedException {
    PlatformUI.getWorkbench().getProgressService().busyCursorWhile(work);
  }
}
