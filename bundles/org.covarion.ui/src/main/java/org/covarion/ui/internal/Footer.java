package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covarion.ui.internal.study.Export;
import org.covarion.ui.internal.study.Stage;
import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.study.Task;
import org.covarion.ui.internal.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The progress of the work that a page waits for, and the buttons that lead on from it. */
final class Footer {
  private static final int TICK_MILLISECONDS = 150;
  private static final int BAR_WIDTH = 110;

  private final Study study;
  private final Label doing;
  private final ProgressBar bar;
  private final Button cancel;
  private final Map<Export, Button> exports = new EnumMap<>(Export.class);
  private final Button back;
  private final Button next;
  private final Runnable tick = this::showProgress;

  Footer(Composite parent, Study study, Consumer<Export> export) {
    this.study = study;
    Composite row = Controls.row(parent, 5 + Export.values().length);
    bar = new ProgressBar(row, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(BAR_WIDTH, SWT.DEFAULT).applyTo(bar);
    cancel = Controls.button(row, text("steps.cancel"), () -> running().ifPresent(Stage::cancel));
    doing = Controls.wide(new Label(row, SWT.NONE));
    for (Export what : Export.values()) {
      exports.put(
          what,
          Controls.button(
              row, text("steps.ask", Messages.of("save.", what)), () -> export.accept(what)));
    }
    back = Controls.button(row, text("steps.back"), () -> study.turn(-1));
    next = Controls.button(row, text("steps.next"), () -> study.turn(1));
  }

  void refresh() {
    Step step = study.step();
    exports.forEach(
        (what, button) -> {
          Controls.show(button, what.source(step) == step);
          button.setEnabled(what.isReady(study));
        });
    back.setEnabled(step != Step.REFERENCE);
    next.setEnabled(step != Step.COMPARE);
    showProgress();
  }

  private Optional<Stage<?>> running() {
    return study.stagesOf(study.step()).stream()
        .filter(stage -> stage.task().isPresent())
        .findFirst();
  }

  private void showProgress() {
    if (bar.isDisposed()) {
      return;
    }
    Optional<Stage<?>> stage = running();
    boolean following =
        stage.filter(each -> each.equals(study.run()) && study.watch().follow()).isPresent();
    Optional<Task<?>> task = stage.filter(each -> !following).flatMap(Stage::task);
    Controls.show(bar, task.isPresent());
    Controls.show(cancel, task.isPresent());
    Composite row = bar.getParent();
    ((GridLayout) row.getLayout()).numColumns =
        (int) Stream.of(row.getChildren()).filter(Control::getVisible).count();
    Controls.say(
        doing,
        following
            ? text("steps.following")
            : task.map(each -> text("steps.ask", each.doing())).orElse(""));
    task.ifPresent(
        each -> {
          bar.setSelection((int) (bar.getMaximum() * each.fraction()));
          bar.getDisplay().timerExec(TICK_MILLISECONDS, tick);
        });
  }
}
