package org.covarion.service.site;

import java.nio.file.Path;
import java.util.List;
import org.covarion.api.model.Plan;
import org.covarion.io.PlanFile;
import org.covarion.io.internal.json.JsonFiles;
import org.covarion.io.internal.json.Node;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * A plan with the text by which it is stored and known again.
 *
 * @param plan the plan
 * @param text its file without the white space. It is not written anew from the plan, as a later
 *     release or Java might write it otherwise, and so begin a new stage
 * @param digest the SHA-256 of that text
 */
public record PlanVersion(Plan plan, String text, String digest) {
  /** Reads a plan's file. */
  public static PlanVersion read(Path file) {
    return of(JsonFiles.read(file, "plan", Node::compact), file.toString());
  }

  /** Reads a plan's text, which messages call by a name. */
  public static PlanVersion of(String text, String name) {
    return new PlanVersion(PlanFile.parse(text, name), text, Fingerprint.of(text));
  }

  /** The names of the variables. */
  public List<String> variables() {
    return plan.baseline().variables();
  }
}
