package org.covarion.workflow;

import java.util.List;
import org.covarion.api.model.Point;
import org.covarion.design.internal.phase1.PhaseOneLimits;
import org.covarion.design.internal.phase1.PhaseOneTrial;

/** Tells the user where the limits of a Phase I test came from, and what it found or left out. */
final class PhaseOneTestAdvice {
  private final PhaseOneTrial trial;
  private final Advice advice;
  private final String name;

  PhaseOneTestAdvice(PhaseOneTrial trial, Advice advice) {
    this.trial = trial;
    this.advice = advice;
    name = "Phase I test " + trial.test().id();
  }

  /** Advises on the test whose readings are at this position in the points. */
  void give(PhaseOneLimits limits, List<Point> points, int position) {
    if (points.stream().allMatch(p -> Double.isNaN(p.charts().get(position).get(0).statistic()))) {
      advice.warn("The " + name + " checked nothing: the samples are too few or too much alike.");
      return;
    }
    explain(limits);
    int skipped = trial.samples().size() - trial.scored().size();
    if (skipped > 0) {
      advice.warn(
          "The %s needs %s, so it skipped %s of the samples."
              .formatted(name, trial.test().provider().sizes(), skipped));
    }
    if (trial.test().provider().locatesChange()) {
      points.stream().filter(point -> point.signals(position)).forEach(this::reportChange);
    }
  }

  private void explain(PhaseOneLimits limits) {
    String source =
        switch (limits.source()) {
          case EXACT_LAW -> "";
          case LARGE_SAMPLE_LAW -> "its large-sample law";
          case SIMULATION -> limits.replicates() + " simulated data sets";
          case PERMUTATION -> limits.replicates() + " permutations of the rows";
        };
    if (!source.isEmpty()) {
      String caveat = limits.rough() ? ", so few that its false-alarm probability is rough" : "";
      advice.note("The " + name + " takes its limits from " + source + caveat + ".");
    }
  }

  private void reportChange(Point first) {
    advice.warn(
        "Phase I is not in control: %s finds a lasting change that begins at or near sample %s."
                .formatted(trial.test().id(), Exclusions.describe(first))
            + " The baseline mixes both periods, and --clean does not choose between them; once"
            + " you know the cause, leave one out with --exclude.");
  }
}
