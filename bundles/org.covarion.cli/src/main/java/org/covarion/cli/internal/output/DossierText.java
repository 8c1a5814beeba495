package org.covarion.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.internal.results.Dossier;
import org.covarion.cli.Text;

/** The outcome of a validation as text. */
public final class DossierText {
  private DossierText() {}

  /** Prints a line for each method, and then the verdict. */
  public static void print(Text text, Dossier dossier) {
    List<List<String>> rows = new ArrayList<>();
    for (Dossier.Method method : dossier.methods()) {
      rows.add(
          List.of(
              method.kind(),
              method.description().id(),
              method.outcomes().isEmpty() ? "not tried" : method.passed() ? "passed" : "FAILED",
              Text.count(method.outcomes().size(), "check"),
              method.references() == 0
                  ? "no outside reference"
                  : Text.count(method.references(), "outside reference")));
    }
    text.table(rows);
    text.line(
        "%d of %d bundles match their checksums."
            .formatted(
                dossier.bundles().stream().filter(Dossier.Bytes::passed).count(),
                dossier.bundles().size()));
    dossier.failures().forEach(failure -> text.line("Failed: " + failure));
    text.line(dossier.passed() ? "Validation passed." : "Validation FAILED.");
  }
}
