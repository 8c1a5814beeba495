package org.covarion.cli.internal.options;

import java.nio.file.Path;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.workflow.internal.host.Baselines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The in-control model, as a number of variables or as a file. */
public final class ModelOptions {
  @Option(
      names = {"-p", "--variables"},
      paramLabel = "P",
      converter = Converters.Dimension.class,
      description = "So many independent standard variables, named x1, x2 and so on.")
  private @Nullable Integer dimension;

  @Option(names = "--baseline", paramLabel = "F", description = "A saved or typed baseline.")
  private @Nullable Path file;

  private @Nullable Baseline baseline;

  boolean isGiven() {
    return dimension != null || file != null;
  }

  /** The baseline file, if one was named. */
  public @Nullable Path file() {
    return file;
  }

  /** Returns the baseline. */
  public Baseline baseline() {
    if (baseline == null) {
      baseline = read();
    }
    return baseline;
  }

  /** The subgroup size of its Phase I, or 1. */
  public int usualSize() {
    return Baselines.usualSize(baseline());
  }

  private Baseline read() {
    if (file != null && dimension == null) {
      return Baselines.read(file);
    }
    if (file == null && dimension != null) {
      return Baseline.standard(dimension);
    }
    throw new InputException(
        "the process",
        file == null ? "none is given" : "it is given twice",
        "give either -p with the number of variables, or --baseline");
  }
}
