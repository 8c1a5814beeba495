package org.covarion.cli.internal.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.cli.Host;
import org.covarion.design.Resources;
import org.covarion.io.PlanFile;
import org.covarion.io.table.TableOptions;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PhaseOne;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.Samples;
import org.covarion.workflow.internal.host.Baselines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What new data are compared with: Phase I data, a baseline or a plan. */
public final class ReferenceOptions {
  @Option(names = "--reference", paramLabel = "DATA", description = "Phase I data to fit.")
  private @Nullable Path reference;

  @Option(names = "--baseline", paramLabel = "F", description = "A saved or typed baseline.")
  private @Nullable Path baselineFile;

  @Option(names = "--plan", paramLabel = "F", description = "A plan saved by 'design'.")
  private @Nullable Path planFile;

  @Mixin private final FitOptions fit = new FitOptions();

  /** The file that is named, if any. */
  public @Nullable Path file() {
    return Stream.of(reference, baselineFile, planFile)
        .filter(Objects::nonNull)
        .findAny()
        .orElse(null);
  }

  /** Whether that is a plan. */
  public boolean isPlan() {
    return planFile != null;
  }

  /** Refuses options that contradict each other. */
  public void check(String command, Path data, boolean needsBaseline) {
    long sources = Stream.of(reference, baselineFile, planFile).filter(Objects::nonNull).count();
    if (sources > 1 || (sources == 0 && needsBaseline)) {
      throw new InputException(
          command,
          sources == 0 ? "there is nothing to compare the data with" : "there are two baselines",
          "give one of --reference, --baseline and --plan");
    }
    if (reference == null && baselineFile == null) {
      fit.prefilter().refuseWithoutBaseline();
    }
    if (reference == null) {
      fit.refuseWithoutData();
    }
    if (reference != null && reference.toString().equals("-") && data.equals(reference)) {
      throw new InputException("-", "standard input is named twice", "put one table in a file");
    }
  }

  /** Reads the plan, if one is named. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(planFile).map(PlanFile::read);
  }

  /**
   * Fits or reads the baseline, if one is named.
   *
   * @param automatic whether to add a prefilter unasked, if the rows are autocorrelated
   */
  public Optional<Baseline> baseline(
      Host host,
      Resources resources,
      TableOptions columns,
      boolean automatic,
      long seed,
      Advice advice)
      throws IOException {
    if (reference == null) {
      return Optional.ofNullable(baselineFile)
          .map(Baselines::read)
          .map(saved -> fit.prefilter().applyTo(saved, host, automatic, advice));
    }
    try (Samples samples = host.open(reference, columns)) {
      PhaseOneRequest request =
          fit.request()
              .withSeed(seed)
              .withPrefilter(fit.prefilter().spec(automatic).orElse(PhaseOneRequest.NO_PREFILTER));
      return Optional.of(
          new PhaseOne(host.catalogue(), resources, request).run(samples, advice).baseline());
    }
  }
}
