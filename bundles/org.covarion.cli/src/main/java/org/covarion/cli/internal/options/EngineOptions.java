package org.covarion.cli.internal.options;

import org.covarion.cli.Host;
import org.covarion.cli.Terminal;
import org.covarion.cli.internal.output.ProgressLine;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.workflow.internal.host.DiskCache;
import picocli.CommandLine.Option;

/** What the simulator may use. */
public final class EngineOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Threads to simulate on, with no effect on results (default: all processors).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--no-cache", description = "Neither read nor keep calibrated limits on disk.")
  private boolean noCache;

  /** Returns a designer that shows its progress. */
  public Designer designer(Host host) {
    return new Designer(host.catalogue(), resources(host));
  }

  /** Returns the threads, the cache and the display of progress. */
  public Resources resources(Host host) {
    Terminal terminal = host.terminal();
    DesignCache cache = noCache ? DesignCache.NONE : DiskCache.standard(terminal.environment());
    return new Resources(threads, cache, new ProgressLine(terminal));
  }
}
