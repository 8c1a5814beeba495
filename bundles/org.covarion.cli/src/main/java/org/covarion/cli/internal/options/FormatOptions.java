package org.covarion.cli.internal.options;

import java.nio.file.Path;
import org.covarion.cli.Host;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice between text and JSON. */
public final class FormatOptions {
  @Option(names = "--json", description = "Print one JSON document in place of text.")
  private boolean json;

  /** Whether standard output takes JSON. */
  public boolean isJson() {
    return json;
  }

  /** Says in text where something was written, if a file was named for it. */
  public void announce(Host host, String what, @Nullable Path file) {
    if (file != null && !json) {
      host.text().line(what + ": " + file);
    }
  }
}
