package org.covarion.cli.internal.options;

import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.cli.internal.Host;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Baselines;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a prefilter. */
public final class PrefilterOptions {
  @Option(
      names = "--prefilter",
      paramLabel = "ID[:k=v,...]",
      description =
          "For autocorrelated rows: var, level, none, or auto (the default where the charts are"
              + " chosen for you).")
  private @Nullable String prefilter;

  /** Returns what was typed. */
  Optional<Spec> spec() {
    return Optional.ofNullable(prefilter).map(Spec::parse);
  }

  /** Returns what was typed, or else {@code auto} if the charts are left to be chosen. */
  public Optional<Spec> specFor(PlanRequest request) {
    return spec()
        .or(
            () ->
                Optional.of(PhaseOneRequest.AUTO_PREFILTER)
                    .filter(auto -> request.charts().isEmpty()));
  }

  /** Returns a saved baseline with that prefilter. */
  public Baseline applyTo(Baseline saved, Host host, PlanRequest request, Advice advice) {
    return specFor(request)
        .map(spec -> Baselines.withPrefilter(host.catalogue(), saved, spec, advice))
        .orElse(saved);
  }

  /** Refuses the option where there is no baseline for it to act on. */
  public void refuseWithoutBaseline() {
    if (prefilter != null) {
      throw new InputException(
          "--prefilter",
          "there are no Phase I rows to fit it to",
          "use it with --reference or --baseline");
    }
  }
}
