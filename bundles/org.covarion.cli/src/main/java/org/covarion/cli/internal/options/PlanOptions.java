package org.covarion.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Target;
import org.covarion.workflow.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The charts, and how their limits are found. */
public final class PlanOptions {
  @Option(
      names = "--chart",
      paramLabel = "CHART[:k=v,...]",
      description = "A chart, repeatable (default: one for the mean and one for the covariance).")
  private List<String> charts = new ArrayList<>();

  @Option(
      names = "--rule",
      paramLabel = "RULE[:k=v,...]",
      description = "A rule around the charts without memory.")
  private @Nullable String rule;

  @Mixin private final RateOptions rate = new RateOptions();

  @Option(
      names = "--limits",
      paramLabel = "BASIS",
      completionCandidates = Candidates.Bases.class,
      converter = Converters.Basis.class,
      description =
          "known, estimated (the default for a fitted baseline), bootstrap (for data that are not"
              + " normal) or textbook.")
  private @Nullable LimitBasis basis;

  @Option(
      names = "--guarantee",
      paramLabel = "P",
      converter = Converters.Guarantee.class,
      description = "Reach the ARL0 for this part of all Phase I samples, such as 0.9.")
  private @Nullable Double guarantee;

  @Option(
      names = "--upper",
      paramLabel = "H",
      split = ",",
      description = "Your own upper limit; with several, one each in order.")
  private List<Double> upper = new ArrayList<>();

  @Option(names = "--lower", paramLabel = "H", split = ",", description = "Your own lower limit.")
  private List<Double> lower = new ArrayList<>();

  @Mixin private final AccuracyOptions accuracy = new AccuracyOptions();

  /** Returns what was asked for. */
  public PlanRequest request() {
    if ((!upper.isEmpty() || !lower.isEmpty()) && rate.arl0().isPresent()) {
      throw new InputException(
          "--upper and --lower", "a false-alarm rate is given too", "give the limits or the rate");
    }
    Target target =
        accuracy.applyTo(Target.DEFAULT.withArl0(rate.arl0().orElse(Target.DEFAULT.arl0())));
    return new PlanRequest(
        charts.stream().map(Spec::parse).toList(),
        Optional.ofNullable(rule).map(Spec::parse),
        guarantee == null ? target : target.withGuarantee(guarantee),
        Optional.ofNullable(basis),
        List.copyOf(lower),
        List.copyOf(upper));
  }

  /**
   * Returns a saved plan that simulates with the precision and the seed that were given, if any.
   */
  public Plan simulating(Plan plan) {
    return plan.withTarget(accuracy.applyTo(plan.target()));
  }

  /** Refuses options that a saved plan has already settled. */
  public void refuseBesidePlan() {
    boolean limits = basis != null || guarantee != null || !upper.isEmpty() || !lower.isEmpty();
    if (!charts.isEmpty() || rule != null || rate.arl0().isPresent() || limits) {
      throw new InputException(
          "--plan",
          "a plan already fixes its charts and their limits",
          "leave out the options that choose them, or make another plan with 'design'");
    }
  }
}
