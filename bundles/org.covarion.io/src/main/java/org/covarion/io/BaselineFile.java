package org.covarion.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.io.internal.documents.BaselineJson;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.json.JsonFiles;

/** A baseline as a JSON file, which reads back exactly. Unknown members are passed over. */
public final class BaselineFile {
  private BaselineFile() {}

  /**
   * Reads a baseline.
   *
   * @throws InputException if the file is missing or wrong, or of a newer format
   */
  public static Baseline read(Path file) {
    return JsonFiles.read(file, "baseline", BaselineJson::fromJson);
  }

  /** Writes a baseline, with the Phase I rows that it keeps. */
  public static void write(Baseline baseline, Writer out) throws IOException {
    out.write(Json.text(BaselineJson.toFile(baseline)));
  }
}
