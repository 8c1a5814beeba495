package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Target;
import org.covarion.runtime.Catalogue;
import org.covarion.ui.internal.Messages;
import org.covarion.ui.internal.UiPlugin;
import org.covarion.workflow.AlarmWindow;
import org.covarion.workflow.Diagnosing;
import org.covarion.workflow.PlanRequest;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.host.SavedModel;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.ui.PlatformUI;

/**
 * The whole job, from Phase I to a diagnosis. Whenever a choice changes, the results that rest on
 * it are dropped, and those that the page in view needs are worked out again. For the UI thread
 * only.
 */
public final class Study {
  private final Catalogue catalogue = UiPlugin.catalogue();
  private final IUndoContext undo = new UndoContext();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Model model;
  private final Source fresh = new Source(Step.NEW_DATA, this::advance);
  private final Stage<Recording> run =
      new Stage<>(text("job.monitor"), Step.MONITOR, this::advance);
  private final Stage<Optional<Diagnosis>> diagnosis =
      new Stage<>(text("job.diagnose"), Step.MONITOR, this::advance);
  private final Stage<Comparison> comparison =
      new Stage<>(text("job.compare"), Step.COMPARE, this::advance);
  private Step step;
  private Watch watch = new Watch(TableChoice.NONE, false, false);
  private Inquiry inquiry = new Inquiry(Optional.empty(), Optional.empty(), true);
  private Contest contest = new Contest(false, List.of(), false);
  private Optional<Point> selected = Optional.empty();
  private boolean planDemanded;

  /** Begins with a Phase I table, or with what a file of Covarion's own holds. */
  public Study(Path file, Optional<SavedModel> opened) {
    model = new Model(catalogue, file, opened, this::advance);
    step =
        opened
            .map(saved -> saved.plan().isPresent() ? Step.CHARTS : Step.PHASE_ONE)
            .orElse(Step.REFERENCE);
  }

  /** Starts whatever work is due, and tells the listeners. */
  public void advance() {
    model.advance(planDemanded || (step.compareTo(Step.CHARTS) >= 0 && step != Step.COMPARE));
    model
        .baseline()
        .ifPresent(
            baseline -> fresh.want(watch.table(), baseline.variables(), step == Step.NEW_DATA));
    Watch watched = watch;
    model
        .plan()
        .value()
        .filter(plan -> watched.table().file().isPresent())
        .ifPresentOrElse(
            plan ->
                run.want(
                    List.of(plan, watched),
                    step == Step.MONITOR,
                    task -> Recording.of(catalogue, plan, watched, task)),
            run::clear);
    selected = run.value().flatMap(this::selectedIn);
    selected
        .filter(Point::signals)
        .ifPresentOrElse(
            point -> diagnose(run.value().orElseThrow(), point.number()), diagnosis::clear);
    compare(false);
    listeners.forEach(Runnable::run);
  }

  private Optional<Point> selectedIn(Recording recording) {
    return inquiry
        .sample()
        .filter(number -> number <= recording.size())
        .map(recording::point)
        .or(() -> recording.points().stream().filter(Point::signals).findFirst());
  }

  private void diagnose(Recording recording, long number) {
    Optional<Spec> method = inquiry.method().or(() -> Diagnosing.locator(catalogue));
    int end = inquiry.later() ? recording.size() : (int) number;
    // While a file grows, the diagnosis is made again each time the evidence has doubled.
    int evidence = Integer.highestOneBit(end - (int) number);
    diagnosis.want(
        List.of(recording, number, method, evidence),
        true,
        task ->
            new AlarmWindow(catalogue, recording.plan(), method)
                .diagnose(recording.samples().subList(0, end), number, task.advice()));
  }

  private void compare(boolean now) {
    Optional<Baseline> known = model.baseline();
    if (known.isEmpty()) {
      comparison.clear();
      return;
    }
    Baseline baseline = known.get();
    Contest asked = contest;
    int size = model.size(baseline);
    List<Spec> own = asked.ownCharts() ? charts() : List.of();
    Target target = model.choices().plan().target();
    comparison.want(
        List.of(baseline, asked, size, own, target),
        now,
        task -> asked.run(catalogue, baseline, size, own, target, task));
  }

  /** Runs the comparison, which is too slow to run unasked. */
  public void startComparison() {
    comparison.clear();
    compare(true);
    advance();
  }

  /** Changes the choices, in a way that can be undone. */
  public void change(String label, Choices after) {
    Choices before = model.choices();
    if (!after.equals(before)) {
      apply(after);
      IUndoableOperation edit = new Edit(label, () -> apply(after), () -> apply(before));
      edit.addContext(undo);
      history().add(edit);
    }
  }

  private void apply(Choices choices) {
    model.set(choices);
    advance();
  }

  private static IOperationHistory history() {
    return PlatformUI.getWorkbench().getOperationSupport().getOperationHistory();
  }

  /** The charts that were chosen, by the user or else for the user. */
  public List<Spec> charts() {
    List<Spec> own = model.choices().plan().charts();
    Optional<Baseline> baseline = model.plan().value().map(Plan::baseline).or(model::baseline);
    return own.isEmpty()
        ? baseline.map(each -> Planning.recommended(catalogue, each, model.size(each))).orElse(own)
        : own;
  }

  /** Chooses charts. Where resampled limits had been chosen for the user, they stay. */
  public void setCharts(List<Spec> charts) {
    PlanRequest request = model.choices().plan();
    Optional<LimitBasis> resampled =
        model
            .plan()
            .value()
            .map(plan -> plan.target().basis())
            .filter(LimitBasis.BOOTSTRAP::equals);
    change(
        text("undo.charts"),
        model
            .choices()
            .with(request.withCharts(charts).withBasis(request.basis().or(() -> resampled))));
  }

  /** Monitors a file. The first one is read as the Phase I table is. */
  public void monitor(Path file) {
    TableChoice like =
        watch.table().file().isPresent()
            ? watch.table()
            : model.choices().reference().withVariables(List.of());
    inquiry = new Inquiry(Optional.empty(), inquiry.method(), inquiry.later());
    setWatch(new Watch(like.withFile(file), watch.restart(), watch.follow()));
  }

  /** Reads the new data again. */
  public void reload() {
    run.clear();
    fresh.reload();
  }

  /** Has the plan worked out whatever page is in view, or no longer. */
  void demandPlan(boolean demanded) {
    planDemanded = demanded;
    advance();
  }

  /** Returns the stages that a page rests on, the earliest first. */
  public List<Stage<?>> stagesOf(Step page) {
    List<Stage<?>> own =
        switch (page) {
          case REFERENCE -> List.of(model.reference().data());
          case PHASE_ONE -> List.of(model.reference().data(), model.fit());
          case CHARTS -> List.of(model.plan());
          case NEW_DATA -> List.of(fresh.data());
          case MONITOR -> List.of(model.plan(), run);
          case COMPARE -> List.of(comparison);
        };
    return page.compareTo(Step.CHARTS) < 0
        ? own
        : Stream.concat(model.baselineStages().stream(), own.stream()).toList();
  }

  private Stream<Stage<?>> stages() {
    return Stream.of(
            model.reference().stages(),
            fresh.stages(),
            List.<Stage<?>>of(model.fit(), model.plan(), run, diagnosis, comparison))
        .flatMap(List::stream);
  }

  /** Tries again whatever failed, as a provider has come or gone. */
  public void catalogueChanged() {
    stages().filter(stage -> stage.state() == Stage.State.FAILED).forEach(Stage::clear);
    advance();
  }

  /** Stops every job. */
  public void close() {
    listeners.clear();
    stages().forEach(Stage::clear);
    history().dispose(undo, true, true, true);
  }

  /** Returns advice in the words of the workbench, with files named without their folders. */
  public String plain(String advice) {
    String shortened = advice;
    for (Path file : files()) {
      shortened = shortened.replace(file.toString(), file.getFileName().toString());
    }
    return Messages.forWorkbench(shortened);
  }

  /** The tables that are in use. */
  List<Path> files() {
    return Stream.of(model.choices().reference(), watch.table())
        .flatMap(table -> table.file().stream())
        .toList();
  }

  /** Those to tell of every change. */
  public ListenerList<Runnable> listeners() {
    return listeners;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public IUndoContext undoContext() {
    return undo;
  }

  public Model model() {
    return model;
  }

  public Choices choices() {
    return model.choices();
  }

  public Source fresh() {
    return fresh;
  }

  public Stage<Recording> run() {
    return run;
  }

  /** The point of the run that is selected: at first, the first signal. */
  public Optional<Point> selected() {
    return selected;
  }

  /** The diagnosis of that point, if it signals. */
  public Stage<Optional<Diagnosis>> diagnosis() {
    return diagnosis;
  }

  public Stage<Comparison> comparison() {
    return comparison;
  }

  public Step step() {
    return step;
  }

  /** Turns to a page. */
  public void show(Step other) {
    step = other;
    advance();
  }

  /** Turns so many pages on, as far as there are any. */
  public void turn(int pages) {
    show(Step.ALL.get(Math.max(0, Math.min(Step.ALL.size() - 1, Step.ALL.indexOf(step) + pages))));
  }

  public Watch watch() {
    return watch;
  }

  public void setWatch(Watch other) {
    watch = other;
    advance();
  }

  public Inquiry inquiry() {
    return inquiry;
  }

  public void setInquiry(Inquiry other) {
    inquiry = other;
    advance();
  }

  public Contest contest() {
    return contest;
  }

  public void setContest(Contest other) {
    contest = other;
    advance();
  }
}
