package org.covarion.cli.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
          shown(terms).stream()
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

  /** Chooses the first term and then the flagged ones before any other, and keeps their order. */
  private static List<Findings.Term> shown(List<Findings.Term> terms) {
    return IntStream.range(0, terms.size())
        .boxed()
        .sorted(Comparator.comparing(i -> i > 0 && !terms.get(i).flagged()))
        .limit(MOST_TERMS)
        .sorted()
        .map(terms::get)
        .toList();
  }
}
