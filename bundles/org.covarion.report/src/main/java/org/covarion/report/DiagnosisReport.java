package org.covarion.report;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Baseline;
import org.covarion.report.internal.BaselineSection;
import org.covarion.report.internal.DiagnosisSections;
import org.covarion.report.internal.DiagnosisVerdict;
import org.covarion.report.internal.Page;
import org.covarion.report.internal.SettingsSection;
import org.covarion.report.internal.WarningSection;

/**
 * The report of a diagnosis, as one HTML file: the verdict, warnings, the ranked changes with their
 * heat map and ellipses, the settings and the baseline.
 *
 * @param data the name of the file that was diagnosed
 * @param baseline the model that it was set against
 * @param diagnosis what was found
 * @param seed the seed of any randomness
 */
public record DiagnosisReport(String data, Baseline baseline, Diagnosis diagnosis, long seed) {
  /**
   * Writes the page.
   *
   * @param out where it goes; it must encode as UTF-8, and is flushed but never closed
   * @param version the version of Covarion
   */
  public void write(
      Writer out, List<String> notes, List<String> warnings, String version, Instant created)
      throws IOException {
    new Page("Diagnosis", data, version, created)
        .add(DiagnosisVerdict.section(diagnosis))
        .add(WarningSection.of(warnings))
        .add(DiagnosisSections.of(diagnosis))
        .add(SettingsSection.of(diagnosis, notes, seed))
        .add(BaselineSection.of(baseline, List.of()))
        .writeTo(out);
  }
}
