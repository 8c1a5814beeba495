package org.covarion.report.internal.host;

import java.io.IOException;
import java.io.Writer;
import org.covarion.api.internal.results.Dossier;
import org.covarion.report.internal.DossierSections;
import org.covarion.report.internal.Page;

/** The dossier of a validation, as one HTML file. */
public final class ValidationReport {
  private ValidationReport() {}

  /**
   * Writes the page.
   *
   * @param out where it goes; it must encode as UTF-8, and is flushed but never closed
   * @param version the version of Covarion
   */
  public static void write(Dossier dossier, Writer out, String version) throws IOException {
    new Page("Validation dossier", "Covarion " + version, version, dossier.created())
        .add(DossierSections.verdict(dossier))
        .add(DossierSections.evidence(dossier))
        .add(DossierSections.methods(dossier))
        .add(DossierSections.bundles(dossier))
        .add(DossierSections.checks(dossier))
        .writeTo(out);
  }
}
