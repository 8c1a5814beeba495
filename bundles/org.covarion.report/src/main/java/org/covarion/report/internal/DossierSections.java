package org.covarion.report.internal;

import java.util.List;
import java.util.stream.Stream;
import org.covarion.api.Description;
import org.covarion.api.internal.results.Dossier;
import org.covarion.api.model.Target;

/** The parts of a validation dossier. */
public final class DossierSections {
  private DossierSections() {}

  /** Returns whether it passed, and what failed. */
  public static Html verdict(Dossier dossier) {
    long checks = dossier.methods().stream().mapToLong(method -> method.outcomes().size()).sum();
    return (dossier.passed() ? Outcome.QUIET : Outcome.SIGNALLED)
        .verdict(
            dossier.passed() ? "Validation passed" : "Validation failed",
            Html.paragraph(
                "%s bundles were set against their checksums, and %s methods were put through %s checks."
                    .formatted(
                        Words.count(dossier.bundles().size()),
                        Words.count(dossier.methods().size()),
                        Words.count(checks))),
            Html.bullets(dossier.failures()));
  }

  /** Returns what the dossier shows and does not, and where it was made. */
  public static Html evidence(Dossier dossier) {
    Target effort = dossier.effort();
    return Html.section(
        "settings",
        "What this shows",
        Html.bullets(
            List.of(
                "Each bundle is compared with the SHA-256 that was recorded when it was installed.",
                "Each method is tried, on simulated data, against what it declares of itself. A simulated figure may be four standard errors from the expected one.",
                "A method with no outside reference has not been shown here to be the method of its source.",
                "It is evidence for a site's own qualification, and claims compliance with no regulation. It says nothing of whether a method suits a process.")),
        Html.facts(
            Html.fact("System", dossier.system()),
            Html.fact("Date", dossier.created().toString()),
            Html.fact(
                "Simulations",
                "An ARL0 of %s, to %s%%, from seed %d"
                    .formatted(
                        Words.number(effort.arl0()),
                        Words.number(100 * effort.precision()),
                        effort.seed()))));
  }

  /** Returns one line for each method. */
  public static Html methods(Dossier dossier) {
    Table table =
        new Table()
            .textColumn("Method")
            .textColumn("Kind")
            .textColumn("Result")
            .numberColumn("Checks")
            .textColumn("Outside references")
            .textColumn("Provenance");
    for (Dossier.Method method : dossier.methods()) {
      table.addCells(
          List.of(
              new Table.Cell(
                  Tag.of("a").with("href", "#" + anchor(method)).text(method.description().id()),
                  ""),
              Table.Cell.of(method.kind()),
              method.outcomes().isEmpty() ? Table.Cell.of("not tried") : result(method.passed()),
              Table.Cell.of(Words.count(method.outcomes().size())),
              Table.Cell.of(
                  method.references() == 0
                      ? "No outside reference"
                      : Words.count(method.references())),
              Table.Cell.of(method.description().provenance().toString())));
    }
    return Html.section("methods", "Methods", table.html());
  }

  /** Returns one line for each bundle. */
  public static Html bundles(Dossier dossier) {
    Table table = new Table().textColumn("Bundle").textColumn("Result").textColumn("SHA-256");
    for (Dossier.Bytes bytes : dossier.bundles()) {
      String recorded =
          bytes
              .recorded()
              .filter(sum -> !bytes.passed())
              .map(sum -> " (recorded: " + sum + ")")
              .orElse("");
      table.addCells(
          List.of(
              Table.Cell.of(bytes.origin().toString()),
              new Table.Cell(Html.text(bytes.verdict()), bytes.passed() ? "" : "failed"),
              new Table.Cell(Html.text(bytes.sha256().orElse("none") + recorded), "digest")));
    }
    return Html.section("bundles", "Bundles", table.html());
  }

  /** Returns every check of every method. */
  public static Html checks(Dossier dossier) {
    return Html.section(
        "outcomes",
        "Checks",
        Html.each(() -> dossier.methods().stream().map(method -> checks(dossier, method))));
  }

  private static Html checks(Dossier dossier, Dossier.Method method) {
    Table table =
        new Table()
            .textColumn("Check")
            .textColumn("Expected")
            .textColumn("Tolerance")
            .textColumn("Obtained")
            .textColumn("Source")
            .textColumn("Result");
    for (Dossier.Outcome outcome : method.outcomes()) {
      Stream<String> texts =
          Stream.of(
              outcome.check(),
              outcome.expected(),
              outcome.tolerance().isEmpty() ? "none" : outcome.tolerance(),
              outcome.obtained(),
              outcome.source().orElse("contract"));
      table.addCells(
          Stream.concat(texts.map(Table.Cell::of), Stream.of(result(outcome.passed()))).toList());
    }
    Description about = method.description();
    String sha256 =
        dossier.bundles().stream()
            .filter(each -> each.origin().equals(method.origin()))
            .flatMap(each -> each.sha256().stream())
            .findAny()
            .orElse("none");
    return Tag.of("article")
        .with("id", anchor(method))
        .around(
            Tag.of("h3").text(about.id() + " (" + method.kind() + "): " + about.title()),
            Html.facts(
                Html.fact("Provenance", about.provenance() + ": " + about.source()),
                Html.fact("Bundle", method.origin().toString()),
                Html.fact("SHA-256", sha256)),
            method.references() == 0 ? Html.aside("No outside reference.") : Html.NONE,
            method.outcomes().isEmpty()
                ? Html.paragraph(
                    "Not tried: no chart without memory is installed for it to go around.")
                : table.html());
  }

  private static Table.Cell result(boolean passed) {
    return new Table.Cell(Html.text(passed ? "passed" : "FAILED"), passed ? "" : "failed");
  }

  private static String anchor(Dossier.Method method) {
    return method.kind().replace(' ', '-') + "-" + method.description().id();
  }
}
