package org.covarion.report;

import java.time.Instant;
import java.util.List;
import org.covarion.api.model.Plan;

/**
 * What a report says of a run besides its points.
 *
 * @param data the name of the monitored file
 * @param plan the baseline, charts and limits
 * @param notes sentences for the reader, such as which charts were chosen and why
 * @param restart whether the charts were reset after each signal
 * @param version the version of Covarion
 * @param created when the report was made
 */
public record ReportContext(
    String data, Plan plan, List<String> notes, boolean restart, String version, Instant created) {
  /** Copies the list. */
  public ReportContext {
    notes = List.copyOf(notes);
  }
}
