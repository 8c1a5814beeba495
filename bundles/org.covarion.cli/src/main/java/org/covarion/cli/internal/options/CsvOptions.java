package org.covarion.cli.internal.options;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go as a table: to a file, or to standard output in place of text. */
public final class CsvOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "F.csv",
      description = "Write all the results as a table; - is standard output.")
  private @Nullable Path output;

  /** Whether standard output takes the table. */
  public boolean isPrinted() {
    return output != null && output.toString().equals("-");
  }

  /** Opens the file, if one is named. */
  public Optional<Writer> open(Outputs outputs, FormatOptions format) throws IOException {
    if (isPrinted() && format.isJson()) {
      throw new InputException("--output -", "--json has standard output too", "choose one");
    }
    return outputs.open(isPrinted() ? null : output);
  }
}
