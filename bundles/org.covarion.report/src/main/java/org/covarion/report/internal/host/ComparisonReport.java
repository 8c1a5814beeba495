package org.covarion.report.internal.host;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.covarion.api.internal.results.Comparison;
import org.covarion.report.internal.ComparisonOverview;
import org.covarion.report.internal.ComparisonSections;
import org.covarion.report.internal.Page;
import org.covarion.report.internal.RunLengthCurves;
import org.covarion.report.internal.SettingsSection;
import org.covarion.report.internal.Standings;
import org.covarion.report.internal.WarningSection;

/**
 * The report of a comparison of charts, as one HTML file: the winner for each change, warnings,
 * every run length, the curves of the best few, misleading signals and the settings.
 *
 * @param subject the process, such as the name of its baseline file or "4 variables"
 * @param comparison the results
 */
public record ComparisonReport(String subject, Comparison comparison) {
  /**
   * Writes the page.
   *
   * @param out where it goes; it must encode as UTF-8, and is flushed but never closed
   * @param version the version of Covarion
   */
  public void write(
      Writer out, List<String> notes, List<String> warnings, String version, Instant created)
      throws IOException {
    Standings standings = new Standings(comparison);
    new Page("Comparison of charts", subject, version, created)
        .add(ComparisonSections.verdict(standings))
        .add(WarningSection.of(warnings))
        .add(ComparisonOverview.of(standings))
        .add(RunLengthCurves.of(standings))
        .add(ComparisonSections.misleading(comparison))
        .add(SettingsSection.of(comparison, notes))
        .writeTo(out);
  }
}
