package org.covarion.ui.internal.pages;

import static org.covarion.ui.internal.Messages.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.ui.internal.plot.Captions;
import org.covarion.ui.internal.plot.Marks;
import org.covarion.ui.internal.plot.Plot;
import org.covarion.ui.internal.study.Recording;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.study.Watch;
import org.covarion.ui.internal.views.DiagnosisView;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Grid;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.covarion.ui.internal.widgets.Scroller;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Plots the new data and lists the signals. The one that is selected is diagnosed. */
final class MonitorPage implements Page {
  private final Study study;
  private final Label verdict;
  private final Button follow;
  private final Button restart;
  private final Plot plot;
  private final Grid list;
  private final Notices notices;
  private List<Point> signals = List.of();

  MonitorPage(Composite parent, Study study) {
    this.study = study;
    Composite top = Controls.row(parent, 3);
    verdict = Controls.heading(top, "");
    restart = option(top, text("run.restart"), text("run.restartHint"));
    follow = option(top, text("run.follow"), text("run.followHint"));
    SashForm stack = Halves.stack(parent);
    plot = new Plot(stack, text("run.legend"), this::select, number -> text("run.select"));
    SashForm below = new SashForm(stack, SWT.HORIZONTAL);
    list = new Grid(below);
    list.onSelection(row -> select(signals.get(row).number()));
    notices = new Notices(new Scroller(below, Controls.MARGIN / 2).content());
    below.setWeights(55, 45);
    stack.setWeights(74, 26);
  }

  private Button option(Composite parent, String label, String tip) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    box.setToolTipText(tip);
    box.addListener(SWT.Selection, event -> watch());
    return box;
  }

  private void watch() {
    study.setWatch(new Watch(study.watch().table(), restart.getSelection(), follow.getSelection()));
  }

  private void select(long number) {
    study.setInquiry(study.inquiry().at(number));
    try {
      PlatformUI.getWorkbench()
          .getActiveWorkbenchWindow()
          .getActivePage()
          .showView(DiagnosisView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  public void refresh() {
    restart.setSelection(study.watch().restart());
    follow.setSelection(study.watch().follow());
    Optional<Recording> run = study.run().value();
    List<Point> points = run.map(Recording::points).orElse(List.of());
    List<ChartHeading> headings = run.map(Recording::headings).orElse(List.of());
    Optional<Diagnosis.Began> began =
        study.diagnosis().value().flatMap(Function.identity()).flatMap(Diagnosis::began);
    plot.show(headings, points, new Marks(Set.of(), study.selected().map(Point::number), began));
    List<Point> found = points.stream().filter(Point::signals).toList();
    signals = found;
    list.show(
        List.of(run, found.size()),
        List.of(text("plot.sample"), text("data.label"), text("run.signal")),
        found.size(),
        row ->
            List.of(
                Long.toString(found.get(row).number()),
                found.get(row).label(),
                String.join(",  ", Captions.signals(headings, found.get(row)))));
    int row =
        study
            .selected()
            .map(
                point ->
                    Collections.binarySearch(found, point, Comparator.comparingLong(Point::number)))
            .orElse(-1);
    if (row != list.table().getSelectionIndex()) {
      list.table().setSelection(row < 0 ? new int[0] : new int[] {row});
    }
    Controls.say(verdict, run.isEmpty() ? "" : verdict(points));

    Stream<Notice> next =
        points.stream()
            .skip(Math.max(0, points.size() - 1))
            .flatMap(point -> point.next().stream())
            .map(
                request ->
                    new Notice(
                        Notice.Tone.NOTE, text("run.next", request.size(), request.interval())));
    notices.show(
        Stream.concat(
                next,
                Notice.of(study, study.run(), study.model().plan(), study.model().fit()).stream())
            .toList());
  }

  private String verdict(List<Point> points) {
    return signals.isEmpty()
        ? text("run.quiet", points.size())
        : text(
            "run.signals",
            signals.size(),
            points.size(),
            signals.get(0).label().equals(Long.toString(signals.get(0).number()))
                ? text("run.numbered", signals.get(0).label())
                : signals.get(0).label());
  }
}
