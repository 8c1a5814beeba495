package org.covarion.cli.internal.options;

import picocli.CommandLine.Option;

/** The choice between text and JSON. */
public final class FormatOptions {
  @Option(names = "--json", description = "Print one JSON document in place of text.")
  private boolean json;

  /** Whether standard output takes JSON. */
  public boolean isJson() {
    return json;
  }
}
