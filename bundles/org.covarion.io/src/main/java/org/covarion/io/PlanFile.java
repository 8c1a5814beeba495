package org.covarion.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.covarion.api.InputException;
import org.covarion.api.model.Plan;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.json.JsonFiles;

/** A plan as a JSON file, which reads back exactly. Unknown members are passed over. */
public final class PlanFile {
  private PlanFile() {}

  /**
   * Reads a plan.
   *
   * @throws InputException if the file is missing or wrong, or of a newer format
   */
  public static Plan read(Path file) {
    return JsonFiles.read(file, "plan", PlanJson::fromJson);
  }

  /** The same for the text of a file, which messages call by a name. */
  public static Plan parse(String text, String name) {
    return JsonFiles.read(text.getBytes(StandardCharsets.UTF_8), name, "plan", PlanJson::fromJson);
  }

  /** Writes a plan, with the Phase I rows that it needs. */
  public static void write(Plan plan, Writer out) throws IOException {
    out.write(Json.text(PlanJson.toFile(plan)));
  }
}
