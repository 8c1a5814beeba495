package org.covarion.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.covarion.io.internal.json.Json;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.Catalogue;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Samples;

/**
 * What every command works with.
 *
 * @param catalogue the installed providers
 * @param version the release of Covarion
 * @param terminal the streams and the environment
 */
public record Host(Catalogue catalogue, String version, Terminal terminal) {
  /** Starts the advice of a job with any trouble in the installation. */
  public Advice newAdvice() {
    Advice advice = new Advice();
    catalogue.problems().forEach(advice::warn);
    return advice;
  }

  /** Opens a table, or standard input for {@code -}. */
  public Samples open(Path data, TableOptions options) {
    return data.toString().equals("-")
        ? Samples.of(new PromptInput(terminal), "standard input", options)
        : Samples.of(data, options);
  }

  /** Returns standard output, for lines of text. */
  public Text text() {
    return new Text(terminal.out());
  }

  /** Writes a document to standard output, with the notes and warnings of its job. */
  public void print(JsonObject document, Advice advice) {
    document.add("notes", Json.strings(advice.notes()));
    document.add("warnings", Json.strings(advice.warnings()));
    terminal.out().print(Json.text(document));
  }

  /** Shows warnings, after whatever has been printed so far. */
  public void warn(List<String> warnings) {
    warnings.forEach(warning -> complain("Warning: " + warning));
  }

  /** Shows an error. */
  public void error(String message) {
    complain("covarion: " + message);
  }

  private void complain(String line) {
    terminal.out().flush();
    new Text(terminal.err()).line(line);
    terminal.err().flush();
  }
}
