package org.covarion.ui.internal.pages;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.Domain;
import org.covarion.api.Range;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Point;
import org.covarion.runtime.Kind;
import org.covarion.ui.internal.Messages;
import org.covarion.ui.internal.plot.Marks;
import org.covarion.ui.internal.plot.Plot;
import org.covarion.ui.internal.study.Fit;
import org.covarion.ui.internal.study.Model;
import org.covarion.ui.internal.study.Stage;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Form;
import org.covarion.ui.internal.widgets.Grid;
import org.covarion.ui.internal.widgets.MethodField;
import org.covarion.ui.internal.widgets.MethodList;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.covarion.ui.internal.widgets.Scroller;
import org.covarion.workflow.PhaseOneRequest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows the tests of Phase I, and leaves out the samples that the user clicks. */
final class PhaseOnePage implements Page {
  /** A wider matrix of correlations would be of no use on a screen. */
  private static final int MOST_CORRELATIONS = 60;

  private final Study study;
  private final Form form;
  private final Label summary;
  private final SashForm stack;
  private final Plot plot;
  private final CTabFolder tabs;
  private final Notices checks;
  private final Grid estimates;
  private final Grid leftOut;
  private Set<Long> excluded = Set.of();

  PhaseOnePage(Composite parent, Study study) {
    this.study = study;
    Halves halves = Halves.in(parent, 33);
    form = halves.form();
    addFields();
    summary = Controls.heading(halves.results(), "");
    stack = Halves.stack(halves.results());
    plot = new Plot(stack, text("fit.legend"), this::toggle, this::hint);
    tabs = new CTabFolder(stack, SWT.BORDER | SWT.FLAT);
    checks =
        new Notices(
            new Scroller(Controls.tab(tabs, text("fit.checks")), Controls.MARGIN).content());
    estimates = new Grid(Controls.tab(tabs, text("fit.estimates")));
    leftOut = new Grid(Controls.tab(tabs, text("fit.leftOut")));
    stack.setWeights(60, 40);
  }

  private PhaseOneRequest request() {
    return study.choices().fit();
  }

  private void set(PhaseOneRequest other) {
    study.change(text("undo.fit"), study.choices().with(other));
  }

  private void addFields() {
    form.section(text("fit.causes"));
    form.hint(text("fit.advice"));
    form.check(
        text("fit.clean"),
        () -> request().clean(),
        clean -> set(request().excluding(request().exclude(), clean)));
    Button restore =
        Controls.button(
            form.line(1), text("fit.restore"), () -> set(request().excluding(List.of(), false)));
    form.onRefresh(() -> restore.setEnabled(request().clean() || !request().exclude().isEmpty()));
    form.section(text("fit.baseline"));
    new MethodField(study.catalogue(), Kind.ESTIMATOR)
        .addTo(
            form,
            text("fit.estimator"),
            () -> request().estimator(),
            spec -> set(request().withEstimator(spec)));
    new MethodField(study.catalogue(), Kind.PREFILTER)
        .offering(text("form.automatic"), PhaseOneRequest.AUTO_PREFILTER)
        .offering(text("form.none"), PhaseOneRequest.NO_PREFILTER)
        .addTo(
            form,
            text("fit.prefilter"),
            () -> request().prefilter(),
            spec -> set(request().withPrefilter(spec)));
    form.hint(text("fit.prefilterHint"));
    form.section(text("fit.tests"));
    form.value(
        text("fit.risk"),
        new Domain.Real(new Range(1e-9, true, 1, false)),
        () -> request().falseAlarm(),
        risk -> set(request().withFalseAlarm(risk)));
    new MethodList(
        form,
        study.catalogue(),
        Kind.TEST,
        5,
        () -> request().tests(),
        tests ->
            set(request().withTests(tests.isEmpty() ? PhaseOneRequest.DEFAULT.tests() : tests)));
  }

  private boolean isLost(long number) {
    return study.model().lost().stream().anyMatch(each -> each.sample() == number);
  }

  private String hint(long number) {
    if (isLost(number)) {
      return text("fit.lost");
    }
    return text(excluded.contains(number) ? "fit.include" : "fit.exclude");
  }

  /** To bring back a sample that cleaning took, cleaning ends, and its other samples stay out. */
  private void toggle(long number) {
    if (isLost(number)) {
      return;
    }
    Set<Long> named =
        request().exclude().stream()
            .map(Long::valueOf)
            .collect(Collectors.toCollection(TreeSet::new));
    boolean cleaned = request().clean() && excluded.contains(number) && !named.contains(number);
    if (cleaned) {
      named.addAll(excluded);
    }
    boolean back = named.remove(number);
    if (!back) {
      named.add(number);
    }
    study.change(
        text(back ? "undo.include" : "undo.exclude", number),
        study
            .choices()
            .with(
                request()
                    .excluding(
                        named.stream().map(String::valueOf).toList(),
                        request().clean() && !cleaned)));
  }

  @Override
  public void refresh() {
    Model model = study.model();
    form.setShown(model.hasSamples());
    form.refresh();
    model.baseline().ifPresent(this::showEstimates);
    stack.setMaximizedControl(model.hasSamples() ? null : tabs);
    if (!model.hasSamples()) {
      Controls.say(summary, text("fit.noSamples"));
      tabs.setSelection(1);
    }
    model.fit().value().ifPresent(this::show);
    if (model.fit().value().isEmpty()
        && model.fit().state() != Stage.State.RUNNING
        && model.hasSamples()) {
      Controls.say(summary, "");
      plot.show(List.of(), List.of(), new Marks(Set.of(), Optional.empty(), Optional.empty()));
      checks.show(List.of());
      estimates.show(List.of(), List.of());
    }
  }

  private void show(Fit fit) {
    List<Point> points = fit.result().points();
    excluded =
        fit.excluded().stream().map(Estimation.Exclusion::sample).collect(Collectors.toSet());
    plot.show(
        fit.result().headings(), points, new Marks(excluded, Optional.empty(), Optional.empty()));
    Controls.say(
        summary,
        text(
            "fit.summary",
            points.stream().filter(Point::signals).count(),
            fit.result().baseline().estimation().orElseThrow().samples(),
            excluded.size()));
    Stream<Notice> verdicts =
        fit.checks().stream()
            .map(
                check ->
                    new Notice(
                        check.passed() ? Notice.Tone.PASSED : Notice.Tone.WARNING,
                        study.plain(check.message())));
    Stream<Notice> prefilter =
        fit.result().baseline().prefilter().stream()
            .map(used -> new Notice(Notice.Tone.NOTE, text("fit.filtered", used.spec())));
    checks.show(
        Stream.of(Notice.of(study, study.model().fit()).stream(), prefilter, verdicts)
            .flatMap(Function.identity())
            .sorted(Comparator.comparing(Notice::tone))
            .toList());
    leftOut.show(
        List.of(text("plot.sample"), text("data.label"), text("fit.reason")),
        fit.excluded().stream()
            .map(each -> List.of(Long.toString(each.sample()), each.label(), each.reason()))
            .toList());
  }

  private void showEstimates(Baseline baseline) {
    List<String> others =
        baseline.dimension() <= MOST_CORRELATIONS ? baseline.variables() : List.of();
    List<String> titles =
        new ArrayList<>(List.of(text("fit.variable"), text("fit.mean"), text("fit.deviation")));
    others.forEach(name -> titles.add(text("fit.correlation", name)));
    double[] mean = baseline.mean();
    estimates.show(
        baseline,
        titles,
        baseline.dimension(),
        k -> {
          double deviation = baseline.standardDeviation(k);
          return Stream.concat(
                  Stream.of(
                      baseline.variables().get(k),
                      Messages.number(mean[k], deviation),
                      Messages.number(deviation)),
                  IntStream.range(0, others.size())
                      .mapToObj(
                          l -> String.format(Locale.ROOT, "%.2f", baseline.correlation(k, l))))
              .toList();
        });
  }
}
