package org.covarion.service.site;

import java.nio.file.Path;
import java.util.List;
import org.covarion.api.model.Plan;
import org.covarion.io.PlanFile;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * A plan with the text by which it is stored and known again.
 *
 * @param plan the plan
 * @param text its file, written anew, so that layout makes no difference
 * @param digest the SHA-256 of that text
 */
public record PlanVersion(Plan plan, String text, String digest) {
  /** Reads a plan's file. */
  public static PlanVersion read(Path file) {
    Plan plan = PlanFile.read(file);
    String text = PlanFile.toFile(plan).toString();
    return new PlanVersion(plan, text, Fingerprint.of(text));
  }

  /** The names of the variables. */
  public List<String> variables() {
    return plan.baseline().variables();
  }
}
