package org.covarion.cli.internal.output;

import java.util.List;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Findings;
import org.covarion.cli.Text;

/** A diagnosis as text. */
public final class DiagnosisText {
  private static final int MOST_CHANGES = 5;
  private static final int MOST_TERMS = 40;

  private DiagnosisText() {}

  /** Prints a sentence on each line, and then the method's own figures. */
  public static void print(Text text, Diagnosis diagnosis) {
    diagnosis.sentences(MOST_CHANGES).forEach(text::line);
    List<Findings.Term> terms = diagnosis.findings().terms();
    if (!terms.isEmpty()) {
      text.line("");
      text.line("The figures of " + diagnosis.method() + ":");
      text.table(
          terms.stream()
              .limit(MOST_TERMS)
              .map(
                  term ->
                      List.of(
                          term.name(), Text.number(term.value()), term.flagged() ? "flagged" : ""))
              .toList());
    }
    if (terms.size() > MOST_TERMS) {
      text.line("  and " + (terms.size() - MOST_TERMS) + " more, which --json lists.");
    }
  }
}
