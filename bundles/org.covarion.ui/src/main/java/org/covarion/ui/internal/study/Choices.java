package org.covarion.ui.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Target;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.PlanRequest;
import org.covarion.workflow.internal.host.SavedModel;

/**
 * All that decides a baseline and a plan. These are what undo puts back.
 *
 * @param reference the Phase I table
 * @param fit what is asked of Phase I
 * @param plan what is asked of the design
 * @param size the subgroup size to design for; nothing, for that of Phase I
 */
public record Choices(
    TableChoice reference, PhaseOneRequest fit, PlanRequest plan, Optional<Integer> size) {
  /** Returns the choices that {@code covarion monitor} makes when it is given only the files. */
  static Choices usual(Target target) {
    return new Choices(
        TableChoice.NONE,
        PhaseOneRequest.DEFAULT.withPrefilter(PhaseOneRequest.AUTO_PREFILTER),
        new PlanRequest(
            List.of(), Optional.empty(), target, Optional.empty(), List.of(), List.of()),
        Optional.empty());
  }

  /** Returns the choices that a file was made with, as far as it tells. */
  static Choices of(SavedModel saved, Target target) {
    Baseline baseline = saved.baseline();
    PhaseOneRequest fit =
        PhaseOneRequest.DEFAULT
            .withEstimator(
                baseline
                    .estimation()
                    .map(how -> Spec.parse(how.estimator()))
                    .orElse(PhaseOneRequest.DEFAULT.estimator()))
            .withPrefilter(
                baseline.prefilter().map(Prefilter::spec).orElse(PhaseOneRequest.NO_PREFILTER));
    return new Choices(
        TableChoice.NONE,
        fit,
        saved.plan().map(PlanRequest::of).orElse(usual(target).plan()),
        saved.plan().map(Plan::subgroupSize));
  }

  /** Returns the choices for another table. If its samples are others, none stays left out. */
  public Choices with(TableChoice other) {
    boolean sameSamples =
        other.file().equals(reference.file())
            && Stream.of(
                    TableChoice.Setting.SUBGROUP,
                    TableChoice.Setting.SIZE,
                    TableChoice.Setting.SHEET)
                .allMatch(each -> other.get(each).equals(reference.get(each)));
    return new Choices(
        other, sameSamples ? fit : fit.excluding(List.of(), fit.clean()), plan, size);
  }

  /** Returns them with another Phase I. */
  public Choices with(PhaseOneRequest other) {
    return new Choices(reference, other, plan, size);
  }

  /** Returns them with another design. */
  public Choices with(PlanRequest other) {
    return new Choices(reference, fit, other, size);
  }

  /** Returns them with another subgroup size. */
  public Choices withSize(Optional<Integer> other) {
    return new Choices(reference, fit, plan, other);
  }

  /** Whether others give the same baseline. Tests change a baseline only by cleaning it. */
  boolean fitsLike(Choices other) {
    return reference.equals(other.reference)
        && (fit.clean()
                ? fit
                : fit.withTests(other.fit.tests()).withFalseAlarm(other.fit.falseAlarm()))
            .equals(other.fit);
  }

  boolean plansLike(Choices other) {
    return plan.equals(other.plan) && size.equals(other.size);
  }
}
