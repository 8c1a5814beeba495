package org.covarion.cli.internal.options;

import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.cli.Host;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.internal.host.Baselines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a prefilter. */
public final class PrefilterOptions {
  @Option(
      names = "--prefilter",
      paramLabel = "PREFILTER[:k=v,...]",
      completionCandidates = Candidates.Prefilters.class,
      description =
          "For autocorrelated rows: var, level, none, or auto (the default where the charts are"
              + " chosen for you).")
  private @Nullable String prefilter;

  /** Returns what was typed. */
  Optional<Spec> spec() {
    return Optional.ofNullable(prefilter).map(Spec::parse);
  }

  /** Returns what was typed, or else {@code auto} if the choice is left to Covarion. */
  Optional<Spec> spec(boolean automatic) {
    return spec().or(() -> Optional.of(PhaseOneRequest.AUTO_PREFILTER).filter(auto -> automatic));
  }

  /** Returns a saved baseline with that prefilter. */
  Baseline applyTo(Baseline saved, Host host, boolean automatic, Advice advice) {
    return spec(automatic)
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
