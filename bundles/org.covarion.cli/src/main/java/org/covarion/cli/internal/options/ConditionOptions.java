package org.covarion.cli.internal.options;

import java.util.Objects;
import org.covarion.api.Spec;
import org.covarion.design.ProcessLaw;
import org.covarion.workflow.internal.study.ComparisonRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** When a simulated change comes, and the law of the rows. */
public final class ConditionOptions {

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
      paramLabel = "LAW[:k=v,...]",
      completionCandidates = Candidates.Laws.class,
      description =
          "The shape of the data: normal (the default), t:df=5, skewed:df=2 or"
              + " contaminated:fraction=0.05,sd=3.")
  private @Nullable String law;

  boolean isGiven() {
    return steadyState || warmUp != null || law != null;
  }

  /** The in-control samples before the change. */
  public int warmUp(double arl0) {
    int usual = steadyState ? ComparisonRequest.steadyState(arl0) : 0;
    return Objects.requireNonNullElse(warmUp, usual);
  }

  /** The law. */
  public ProcessLaw law() {
    return law == null ? ProcessLaw.NORMAL : ProcessLaw.of(Spec.parse(law));
  }
}
