package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.covarion.ui.internal.pages.Page;
import org.covarion.ui.internal.study.Export;
import org.covarion.ui.internal.study.Stage;
import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Notice;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;

/** The tabs of a study, with what stands in a page's way above it, and the way on below it. */
final class Steps {
  private final Study study;
  private final CTabFolder tabs;
  private final Map<Step, Page> pages = new EnumMap<>(Step.class);
  private final Map<Step, Banner> banners = new EnumMap<>(Step.class);
  private final Footer footer;
  private final Banner outcome;
  private Step shown;

  Steps(Composite parent, Study study, Consumer<Export> export) {
    this.study = study;
    shown = study.step();
    Composite whole = Controls.panel(parent);
    tabs = Controls.grow(new CTabFolder(whole, SWT.TOP | SWT.FLAT));
    for (Step step : Step.values()) {
      Composite panel = Controls.tab(tabs, "  " + step.title() + "  ");
      GridLayoutFactory.fillDefaults()
          .extendedMargins(Controls.MARGIN, Controls.MARGIN, Controls.MARGIN, 0)
          .spacing(0, Controls.MARGIN)
          .applyTo(panel);
      Controls.paragraph(panel, Messages.of("purpose.", step));
      banners.put(step, new Banner(panel));
    }
    tabs.addListener(SWT.Selection, event -> study.show(Step.ALL.get(tabs.getSelectionIndex())));
    Composite foot = Controls.row(whole, 1);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(Controls.MARGIN, Controls.MARGIN, 0, Controls.MARGIN / 2)
        .applyTo(foot);
    outcome = new Banner(foot);
    footer = new Footer(foot, study, export);
    study.listeners().add(this::refresh);
  }

  /** Says how a command ended, until the page is turned. */
  void tell(Notice.Tone tone, String words, Optional<Path> toOpen) {
    outcome.show(
        tone,
        words,
        toOpen.isPresent() ? text("export.open") : "",
        () -> toOpen.ifPresent(file -> Program.launch(file.toString())));
  }

  void setFocus() {
    tabs.setFocus();
  }

  private void refresh() {
    Step step = study.step();
    if (step != shown) {
      shown = step;
      outcome.hide();
      // A control that is hidden takes the focus with it, and the keys would go nowhere.
      tabs.forceFocus();
    }
    tabs.setSelection(Step.ALL.indexOf(step));
    Composite panel = (Composite) tabs.getSelection().getControl();
    pages
        .computeIfAbsent(
            step,
            each -> {
              Page page = Page.of(each, panel, study);
              panel.layout(true, true);
              return page;
            })
        .refresh();
    explain(step, Objects.requireNonNull(banners.get(step)));
    footer.refresh();
  }

  private void explain(Step step, Banner banner) {
    Optional<Stage<?>> stuck = study.stagesOf(step).stream().filter(Stage::isStuck).findFirst();
    if (stuck.isPresent()) {
      Stage<?> stage = stuck.get();
      boolean failed = stage.state() == Stage.State.FAILED;
      boolean here = stage.step() == step || !failed;
      banner.show(
          failed ? Notice.Tone.ERROR : Notice.Tone.NOTE,
          failed ? study.plain(stage.error()) : text("steps.cancelled", stage.name()),
          here ? text("steps.retry") : goTo(stage.step()),
          here ? retry(stage) : () -> study.show(stage.step()));
    } else if (step == Step.MONITOR && study.watch().table().file().isEmpty()) {
      banner.show(
          Notice.Tone.NOTE,
          text("steps.noData"),
          goTo(Step.NEW_DATA),
          () -> study.show(Step.NEW_DATA));
    } else if (step == Step.REFERENCE && study.choices().reference().file().isEmpty()) {
      banner.show(Notice.Tone.NOTE, text("steps.saved"), "", () -> {});
    } else {
      banner.hide();
    }
  }

  private Runnable retry(Stage<?> stage) {
    return switch (stage.step()) {
      case REFERENCE -> study.model().reference()::reload;
      case NEW_DATA -> study::reload;
      case COMPARE -> study::startComparison;
      default -> stage::retry;
    };
  }

  private static String goTo(Step step) {
    return text("steps.go", Messages.of("step.", step));
  }
}
