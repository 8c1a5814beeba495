package org.covarion.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Baseline;
import org.covarion.design.Scenario;
import org.covarion.workflow.internal.host.Baselines;
import org.covarion.workflow.internal.study.Shift;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What happens to a simulated process. */
public final class ScenarioOptions {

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

  @Mixin private final ConditionOptions conditions = new ConditionOptions();

  /** Whether any of these options was given. */
  public boolean isGiven() {
    return !shifts.isEmpty() || shifted != null || conditions.isGiven();
  }

  /**
   * Returns the scenario for a process.
   *
   * @param unnamed whether its variables have no names of their own, so that a file may match them
   *     by position
   */
  public Scenario of(Baseline baseline, boolean unnamed, double arl0) {
    Optional<Baseline> truth =
        Optional.ofNullable(shifted).map(file -> Baselines.readLike(file, baseline, unnamed));
    if (!shifts.isEmpty()) {
      truth = Optional.of(Shift.apply(String.join(",", shifts), truth.orElse(baseline)));
    }
    return new Scenario(truth, conditions.warmUp(arl0), conditions.law());
  }
}
