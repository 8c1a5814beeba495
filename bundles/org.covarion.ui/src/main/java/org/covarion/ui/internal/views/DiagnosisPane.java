package org.covarion.ui.internal.views;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Point;
import org.covarion.runtime.Kind;
import org.covarion.ui.internal.Messages;
import org.covarion.ui.internal.plot.Captions;
import org.covarion.ui.internal.study.Inquiry;
import org.covarion.ui.internal.study.Stage;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Form;
import org.covarion.ui.internal.widgets.Grid;
import org.covarion.ui.internal.widgets.MethodField;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** The diagnosis of one study. */
final class DiagnosisPane {
  private static final int MOST_SENTENCES = 3;
  private static final int MOST_LINES = 10;

  private final Study study;
  private final Label title;
  private final Label readings;
  private final Notices sentences;
  private final Grid changes;
  private final Grid terms;
  private final Form form;

  DiagnosisPane(Composite parent, Study study) {
    this.study = study;
    ((GridLayout) parent.getLayout()).verticalSpacing = Controls.MARGIN;
    title = Controls.heading(parent, "");
    readings = Controls.paragraph(parent, "");
    sentences = new Notices(parent);
    changes = new Grid(parent);
    terms = new Grid(parent);
    form = new Form(parent);
    form.check(
        text("diagnosis.later"),
        () -> study.inquiry().later(),
        later -> ask(study.inquiry().method(), later));
    new MethodField(study.catalogue(), Kind.DIAGNOSTIC)
        .addOptionalTo(
            form,
            text("diagnosis.method"),
            text("form.automatic"),
            () -> study.inquiry().method(),
            method -> ask(method, study.inquiry().later()));
  }

  private void ask(Optional<Spec> method, boolean later) {
    study.setInquiry(new Inquiry(study.inquiry().sample(), method, later));
  }

  void refresh() {
    Optional<Point> point = study.selected();
    Optional<Point> signal = point.filter(Point::signals);
    Controls.say(
        title,
        point
            .map(
                each ->
                    text(
                        each.signals() ? "diagnosis.signal" : "diagnosis.quiet",
                        Captions.sample(each)))
            .orElse(text("diagnosis.none")));
    Controls.say(
        readings,
        signal
            .map(
                each ->
                    String.join(
                        "\n", Captions.signals(study.run().value().orElseThrow().headings(), each)))
            .orElse(text(point.isPresent() ? "diagnosis.pick" : "diagnosis.idle")));
    Optional<Diagnosis> diagnosis = study.diagnosis().value().flatMap(Function.identity());
    sentences.show(signal.map(each -> notices(each, diagnosis)).orElse(List.of()));
    List<ParameterChange> moved =
        diagnosis.map(each -> each.findings().changes()).orElse(List.of());
    show(
        changes,
        List.of(text("diagnosis.what"), text("diagnosis.before"), text("diagnosis.after")),
        moved.stream()
            .map(
                change ->
                    List.of(
                        text("change." + change.kind(), change.variables().toArray()),
                        figure(change.before(), change),
                        figure(change.after(), change)))
            .toList());
    show(
        terms,
        List.of(text("diagnosis.term"), text("diagnosis.value"), ""),
        diagnosis.stream()
            .flatMap(each -> each.findings().terms().stream())
            .map(
                term ->
                    List.of(
                        term.name(),
                        Messages.number(term.value()),
                        term.flagged() ? text("diagnosis.flagged") : ""))
            .toList());
    form.setShown(signal.isPresent());
    form.refresh();
    Controls.reflow(title);
  }

  private static String figure(double value, ParameterChange change) {
    return Numbers.rounded(
        value, Numbers.digits(value, Math.abs(change.after() - change.before()), 3));
  }

  private List<Notice> notices(Point signal, Optional<Diagnosis> diagnosis) {
    Stage<?> stage = study.diagnosis();
    List<Notice> notices = new ArrayList<>(Notice.of(study, stage));
    diagnosis.ifPresent(
        each ->
            each.sentences(MOST_SENTENCES)
                .forEach(words -> notices.add(new Notice(Notice.Tone.NOTE, study.plain(words)))));
    if (diagnosis
        .flatMap(Diagnosis::began)
        .filter(began -> began.earliest().number() > signal.number())
        .isPresent()) {
      notices.add(new Notice(Notice.Tone.WARNING, text("diagnosis.afterwards")));
    }
    if (stage.state() == Stage.State.FAILED) {
      notices.add(new Notice(Notice.Tone.ERROR, study.plain(stage.error())));
    } else if (notices.isEmpty()) {
      notices.add(
          new Notice(
              Notice.Tone.NOTE,
              text(
                  stage.state() == Stage.State.DONE
                      ? "diagnosis.impossible"
                      : "diagnosis.pending")));
    }
    return notices;
  }

  private static void show(Grid grid, List<String> titles, List<List<String>> rows) {
    Table table = grid.table();
    grid.show(titles, rows);
    Controls.fit(table, Math.min(MOST_LINES, rows.size()) + 1);
    Controls.show(table, !rows.isEmpty());
  }
}
