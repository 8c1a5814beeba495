package org.covarion.cli.internal.options;

import java.nio.file.Path;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.cli.Host;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PlanRequest;
import org.covarion.workflow.internal.host.Baselines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The process that limits are designed for, where there are no data. */
public final class ProcessOptions {
  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = {"-n", "--subgroup-size"},
      paramLabel = "N",
      converter = Converters.Size.class,
      description = "Rows in each sample (default: as in the baseline's Phase I, or 1).")
  private @Nullable Integer size;

  @Option(
      names = "--reference-size",
      paramLabel = "M",
      converter = Converters.Count.class,
      description = "Take the baseline as fitted to M samples.")
  private @Nullable Integer referenceSize;

  @Mixin private final PrefilterOptions prefilter = new PrefilterOptions();

  /** The baseline file, if one was named. */
  public @Nullable Path file() {
    return model.file();
  }

  /** Returns the baseline as it was given. */
  public Baseline baseline() {
    return model.baseline();
  }

  /**
   * Returns the baseline behind the prefilter that a request calls for, and with the Phase I size
   * that was given.
   */
  public Baseline resolved(Host host, PlanRequest request, Advice advice) {
    Baseline given = prefilter.applyTo(baseline(), host, request.charts().isEmpty(), advice);
    return referenceSize == null ? given : Baselines.asIfFitted(given, referenceSize, size());
  }

  /** The subgroup size. */
  public int size() {
    return size != null ? size : model.usualSize();
  }

  /** Refuses options that a saved plan has already settled. */
  public void refuseBesidePlan() {
    prefilter.refuseWithoutBaseline();
    if (model.isGiven() || size != null || referenceSize != null) {
      throw new InputException(
          "--plan", "a plan already fixes its process", "leave out -p, -n and the baseline");
    }
  }
}
