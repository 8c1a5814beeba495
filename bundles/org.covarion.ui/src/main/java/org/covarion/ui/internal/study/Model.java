package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.runtime.Catalogue;
import org.covarion.ui.internal.Preferences;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Checks;
import org.covarion.workflow.PhaseOne;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.PlanRequest;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.host.Baselines;
import org.covarion.workflow.internal.host.SavedModel;

/**
 * The baseline and the plan of a study. Each is the one in the file that was opened, to the bit,
 * until a choice that bears on it is changed.
 */
public final class Model {
  private final Catalogue catalogue;
  private final Optional<SavedModel> opened;
  private final Optional<Data> kept;
  private final Choices initial;
  private final Source reference;
  private final Stage<Fit> fit;
  private final Stage<Plan> plan;
  private Choices choices;

  Model(Catalogue catalogue, Path file, Optional<SavedModel> opened, Runnable changed) {
    this.catalogue = catalogue;
    this.opened = opened;
    kept =
        opened
            .map(SavedModel::baseline)
            .filter(saved -> !saved.samples().isEmpty() && saved.estimation().isPresent())
            .map(saved -> new Data(file.toString(), saved.variables(), saved.samples()));
    Target target = Preferences.target();
    initial =
        opened
            .map(saved -> Choices.of(saved, target))
            .orElse(Choices.usual(target).with(TableChoice.NONE.withFile(file)));
    choices = initial;
    reference = new Source(Step.REFERENCE, changed);
    fit = new Stage<>(text("job.fit"), Step.PHASE_ONE, changed);
    plan = new Stage<>(text("job.plan"), Step.CHARTS, changed);
  }

  /** Starts whatever work is due. */
  void advance(boolean needsPlan) {
    reference.want(choices.reference(), List.of(), true);
    PhaseOneRequest request = choices.fit();
    List<Estimation.Exclusion> earlier = lost();
    (hasTable() ? reference.data().value() : kept)
        .ifPresentOrElse(
            data ->
                fit.want(
                    List.of(data, request),
                    true,
                    task -> {
                      PhaseOne.Result result =
                          new PhaseOne(catalogue, Preferences.resources(task), request)
                              .run(
                                  data.name(),
                                  data.variables(),
                                  data.samples(),
                                  earlier,
                                  task.advice());
                      return new Fit(data, result, Checks.of(result.baseline()));
                    }),
            fit::clear);
    baseline().ifPresentOrElse(baseline -> design(baseline, needsPlan), plan::clear);
  }

  private void design(Baseline baseline, boolean now) {
    PlanRequest request = choices.plan();
    int size = size(baseline);
    Optional<Plan> saved =
        opened.flatMap(SavedModel::plan).filter(each -> isAsOpened() && choices.plansLike(initial));
    boolean automatic = isAsOpened() && request.charts().isEmpty();
    plan.want(
        List.of(baseline, size, request),
        now,
        task -> {
          Advice advice = task.advice();
          Planning planning =
              new Planning(catalogue, new Designer(catalogue, Preferences.resources(task)));
          if (saved.isPresent()) {
            planning.review(saved.get(), advice);
            return saved.get();
          }
          Baseline used =
              automatic
                  ? Baselines.withPrefilter(
                      catalogue, baseline, PhaseOneRequest.AUTO_PREFILTER, advice)
                  : baseline;
          return planning.plan(used, size, request, advice);
        });
  }

  private boolean isAsOpened() {
    return opened.isPresent() && choices.fitsLike(initial);
  }

  private boolean hasTable() {
    return choices.reference().file().isPresent();
  }

  /** Whether there are Phase I samples to fit, in a table or in the file that was opened. */
  public boolean hasSamples() {
    return hasTable() || kept.isPresent();
  }

  /**
   * The samples that the opened file had left out. Their rows are not in it, so they cannot come
   * back.
   */
  public List<Estimation.Exclusion> lost() {
    return opened
        .filter(saved -> !hasTable())
        .flatMap(saved -> saved.baseline().estimation())
        .map(Estimation::excluded)
        .orElse(List.of());
  }

  /** The baseline, once it is known. */
  public Optional<Baseline> baseline() {
    return isAsOpened()
        ? opened.map(SavedModel::baseline)
        : fit.value().map(each -> each.result().baseline());
  }

  /** Returns the subgroup size to design for. */
  public int size(Baseline baseline) {
    return choices.size().orElse(Baselines.usualSize(baseline));
  }

  /** The stages that the baseline waits for. */
  List<Stage<?>> baselineStages() {
    return isAsOpened() ? List.of() : List.of(reference.data(), fit);
  }

  void set(Choices other) {
    choices = other;
  }

  public Choices choices() {
    return choices;
  }

  public Source reference() {
    return reference;
  }

  public Stage<Fit> fit() {
    return fit;
  }

  public Stage<Plan> plan() {
    return plan;
  }
}
