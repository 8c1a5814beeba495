package org.covarion.ui.internal.pages;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.internal.results.Comparison;
import org.covarion.ui.internal.Messages;
import org.covarion.ui.internal.plot.Palette;
import org.covarion.ui.internal.study.Contest;
import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.study.Task;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Form;
import org.covarion.ui.internal.widgets.Grid;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.covarion.ui.internal.widgets.Scroller;
import org.covarion.workflow.internal.study.Shift;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Ranks charts by how soon they detect each of several changes. */
final class ComparePage implements Page {
  private final Study study;
  private final Form form;
  private final Label summary;
  private final Grid grid;
  private final Button use;
  private final Notices notices;
  private List<Comparison.Ranking> rankings = List.of();
  private List<String> charts = List.of();
  private int sorted;

  ComparePage(Composite parent, Study study) {
    this.study = study;
    form = new Form(parent);
    form.entry(
            text("compare.shifts"),
            this::fault,
            () -> String.join("; ", contest().shifts()),
            typed ->
                study.setContest(
                    new Contest(contest().ownCharts(), shifts(typed), contest().steadyState())))
        .setMessage(text("compare.standard"));
    form.check(
        text("compare.own"),
        () -> contest().ownCharts(),
        own -> study.setContest(new Contest(own, contest().shifts(), contest().steadyState())));
    form.check(
        text("compare.steady"),
        () -> contest().steadyState(),
        steady -> study.setContest(new Contest(contest().ownCharts(), contest().shifts(), steady)));
    Composite buttons = form.line(3);
    Button start = Controls.button(buttons, text("compare.start"), study::startComparison);
    form.onRefresh(
        () ->
            start.setEnabled(
                study.model().baseline().isPresent()
                    && study.stagesOf(Step.COMPARE).stream()
                        .noneMatch(stage -> stage.task().isPresent())));
    use = Controls.button(buttons, text("compare.use"), this::use);
    summary = Controls.heading(parent, "");
    SashForm stack = Halves.stack(parent);
    grid = new Grid(stack);
    grid.onSelection(row -> use.setEnabled(true));
    grid.decorate(this::markBest);
    notices = new Notices(new Scroller(stack, 0).content());
    stack.setWeights(78, 22);
  }

  private Contest contest() {
    return study.contest();
  }

  private static List<String> shifts(String typed) {
    return Pattern.compile(";")
        .splitAsStream(typed)
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .toList();
  }

  private String fault(String typed) {
    try {
      study
          .model()
          .baseline()
          .ifPresent(baseline -> shifts(typed).forEach(shift -> Shift.apply(shift, baseline)));
      return "";
    } catch (InputException e) {
      return study.plain(Task.explain(e));
    }
  }

  private void use() {
    Spec chart = Spec.parse(charts.get(grid.table().getSelectionIndex()));
    study.setCharts(
        Stream.concat(
                study.charts().stream().filter(each -> !each.id().equals(chart.id())),
                Stream.of(chart))
            .toList());
    study.show(Step.CHARTS);
  }

  private void markBest(TableItem item, int row) {
    for (int shift = 0; shift < rankings.size(); shift++) {
      if (rankings.get(shift).entries().get(0).chart().equals(charts.get(row))) {
        item.setFont(
            shift + 1, JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        item.setBackground(shift + 1, Palette.of(grid.table()).band());
      }
    }
  }

  @Override
  public void refresh() {
    form.refresh();
    Optional<Comparison> comparison = study.comparison().value();
    rankings = comparison.map(Comparison::rankings).orElse(List.of());
    sorted = sorted < rankings.size() ? sorted : 0;
    charts =
        rankings.isEmpty()
            ? List.of()
            : rankings.get(sorted).entries().stream().map(Comparison.Entry::chart).toList();
    Controls.say(
        summary,
        comparison
            .map(each -> text("compare.summary", Messages.number(each.target().arl0())))
            .orElse(study.comparison().task().isPresent() ? "" : text("compare.prompt")));
    List<String> titles =
        Stream.concat(
                Stream.of(text("plan.chart")), rankings.stream().map(Comparison.Ranking::shift))
            .toList();
    grid.show(titles, charts.stream().map(this::row).toList());
    addSorting();
    use.setEnabled(grid.table().getSelectionIndex() >= 0);
    List<Notice> said = new ArrayList<>(Notice.of(study, study.comparison()));
    if (comparison.isPresent()) {
      said.add(0, new Notice(Notice.Tone.NOTE, text("compare.key")));
    }
    notices.show(said);
  }

  private void addSorting() {
    Table table = grid.table();
    for (int shift = 0; shift < rankings.size(); shift++) {
      TableColumn column = table.getColumn(shift + 1);
      int chosen = shift;
      if (!column.isListening(SWT.Selection)) {
        column.addListener(
            SWT.Selection,
            event -> {
              sorted = chosen;
              table.deselectAll();
              refresh();
            });
      }
    }
    table.setSortColumn(rankings.isEmpty() ? null : table.getColumn(sorted + 1));
    table.setSortDirection(SWT.UP);
  }

  private List<String> row(String chart) {
    return Stream.concat(
            Stream.of(chart),
            rankings.stream()
                .flatMap(
                    ranking ->
                        ranking.entries().stream().filter(entry -> entry.chart().equals(chart)))
                .map(
                    entry ->
                        entry.screened() && !entry.arl().lowerBound()
                            ? text("compare.rough", Numbers.rounded(entry.arl().value(), 2))
                            : entry.arl().text()))
        .toList();
  }
}
