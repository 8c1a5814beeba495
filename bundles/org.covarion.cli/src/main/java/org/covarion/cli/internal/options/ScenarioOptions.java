package org.covarion.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.design.ProcessLaw;
import org.covarion.design.Scenario;
import org.covarion.workflow.Baselines;
import org.covarion.workflow.Shift;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What happens to a simulated process. */
public final class ScenarioOptions {
  /** Long enough for the usual weights to forget their start. */
  private static final int USUAL_WARM_UP = 200;

  @Option(
      names = "--shift",
      paramLabel = "KIND=VALUE",
      description =
          "A change, repeatable: mean=1 (in standard deviations), sd=1.5, variance=2, scale=2 (the"
              + " whole covariance) or correlation=0.8. It falls on the first variables, unless"
              + " they are named as in correlation:a+b=0.8.")
  private List<String> shifts = new ArrayList<>();

  @Option(
      names = "--shifted",
      paramLabel = "F",
      description = "A baseline file with the mean and covariance after the change.")
  private @Nullable Path shifted;

  @Option(
      names = "--steady-state",
      description = "Let the change come after a long run with no false alarm, not at the start.")
  private boolean steadyState;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "The length of that run (default: 200, or the ARL0 if that is less).")
  private @Nullable Integer warmUp;

  @Option(
      names = "--law",
      paramLabel = "ID[:k=v,...]",
      description =
          "The shape of the data: normal (the default), t:df=5, skewed:df=2 or"
              + " contaminated:fraction=0.05,sd=3.")
  private @Nullable String law;

  /** Whether any of these options was given. */
  public boolean isGiven() {
    return !shifts.isEmpty() || shifted != null || steadyState || warmUp != null || law != null;
  }

  /**
   * Returns the scenario for a process.
   *
   * @param unnamed whether its variables have no names of their own, so that a file may match them
   *     by position
   */
  public Scenario of(Baseline baseline, boolean unnamed, double arl0) {
    Optional<Baseline> truth = Optional.empty();
    if (shifted != null || !shifts.isEmpty()) {
      truth =
          Optional.of(
              Shift.apply(
                  shifts,
                  shifted == null ? baseline : Baselines.readLike(shifted, baseline, unnamed)));
    }
    int usual = steadyState ? (int) Math.min(USUAL_WARM_UP, Math.ceil(arl0)) : 0;
    return new Scenario(
        truth,
        Objects.requireNonNullElse(warmUp, usual),
        law == null ? ProcessLaw.NORMAL : ProcessLaw.of(Spec.parse(law)));
  }
}
