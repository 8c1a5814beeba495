package org.covarion.cli.internal.completion;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The shells that can complete. Each has a short script, which looks its place up in a table. */
public enum Shell {
  BASH,
  ZSH,
  FISH;

  private static final String TABLE = "# The places.\n";

  /** Returns the script for these places. */
  public String script(List<Completions.Place> places) throws IOException {
    StringBuilder table = new StringBuilder();
    for (Completions.Place place : places) {
      String row =
          this == FISH ? "case '%s %s'; echo '%s %s'\n" : "'%s %s') files=%s words_here='%s' ;;\n";
      table.append(
          "    "
              + row.formatted(
                  place.command(), place.after(), place.files(), String.join(" ", place.words())));
    }
    String name = "completion." + name().toLowerCase(Locale.ROOT);
    try (InputStream in = Objects.requireNonNull(Shell.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("    " + TABLE, table);
    }
  }
}
