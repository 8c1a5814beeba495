package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.covarion.api.Numbers;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.diagnosis.ParameterChange.Kind;

/**
 * The evidence behind a diagnosis: its ranked changes, their pictures, and the method's figures.
 */
public final class DiagnosisSections {
  /** Rows past this many are folded away. */
  private static final int MOST_ROWS = 10;

  private DiagnosisSections() {}

  /**
   * Returns the sections. Where no change is named there are no pictures, since they would show
   * only chance.
   */
  public static Html of(Diagnosis diagnosis) {
    boolean named = !Changes.variables(diagnosis).isEmpty();
    return Html.join(
        diagnosis.findings().changes().isEmpty() ? Html.NONE : ranking(diagnosis),
        named ? HeatMap.of(diagnosis) : Html.NONE,
        named ? BeforeAndAfter.of(diagnosis) : Html.NONE,
        diagnosis.findings().terms().isEmpty() ? Html.NONE : terms(diagnosis));
  }

  private static Html ranking(Diagnosis diagnosis) {
    Changes changes = new Changes(diagnosis);
    List<List<String>> rows = new ArrayList<>();
    for (ParameterChange change : diagnosis.findings().changes()) {
      rows.add(
          List.of(
              Words.count(rows.size() + 1),
              subject(change),
              value(change, change.before()).replace('-', '−'),
              value(change, change.after()).replace('-', '−'),
              changes.of(change).text() + (change.kind() == Kind.MEAN ? " SD" : ""),
              Numbers.rounded(change.score(), 3)));
    }
    Supplier<Table> table =
        () ->
            new Table()
                .textColumn("Rank")
                .textColumn("What")
                .numberColumn("Before")
                .numberColumn("After")
                .numberColumn("Change")
                .numberColumn("Evidence");
    return Html.section(
        "changes",
        "What changed",
        folded(table, rows, MOST_ROWS, "lesser change"),
        Html.aside(
            "The clearest comes first. A spread is a standard deviation (SD). The evidence is the"
                + " score given by the diagnostic "
                + diagnosis.method()
                + "."));
  }

  private static String subject(ParameterChange change) {
    String kind =
        switch (change.kind()) {
          case MEAN -> "Mean";
          case VARIANCE -> "Spread";
          case CORRELATION -> "Correlation";
        };
    return kind + " of " + Words.list(change.variables());
  }

  /** Writes enough digits to tell the values before and after apart. */
  private static String value(ParameterChange change, double value) {
    if (change.kind() == Kind.CORRELATION) {
      return Words.correlation(value);
    }
    return Words.number(value, change.after() - change.before(), 3);
  }

  /** The flagged terms come first, and are never folded. */
  private static Html terms(Diagnosis diagnosis) {
    List<Findings.Term> terms = diagnosis.findings().terms();
    List<List<String>> rows =
        terms.stream()
            .sorted(Comparator.comparing(term -> !term.flagged()))
            .map(
                term ->
                    List.of(
                        term.name(),
                        Numbers.rounded(term.value(), 4),
                        term.flagged() ? "flagged" : ""))
            .toList();
    int flagged = (int) terms.stream().filter(Findings.Term::flagged).count();
    return Html.section(
        "terms",
        "The figures of " + diagnosis.method(),
        folded(
            () -> new Table().textColumn("Term").numberColumn("Value").textColumn("Outcome"),
            rows,
            Math.max(MOST_ROWS, flagged),
            "more figure"));
  }

  private static Html folded(
      Supplier<Table> table, List<List<String>> rows, int most, String noun) {
    Table shown = table.get();
    Table rest = table.get();
    rows.stream().limit(most).forEach(shown::addRow);
    rows.stream().skip(most).forEach(rest::addRow);
    return Html.join(
        shown.html(),
        rows.size() <= most
            ? Html.NONE
            : Tag.of("details")
                .around(
                    Tag.of("summary").text(Words.count(rows.size() - most, noun)), rest.html()));
  }
}
