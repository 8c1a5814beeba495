package org.covarion.report.internal;

import java.util.List;
import org.covarion.api.model.Check;

/** The checks of what limits assume, each with its finding and any remedy. */
public final class CheckSection {
  private CheckSection() {}

  /** Returns the section, or nothing if there are no checks. */
  public static Html of(List<Check> checks) {
    return checks.isEmpty()
        ? Html.NONE
        : Html.section(
            "checks",
            "Checks",
            Tag.of("dl").around(Html.each(() -> checks.stream().map(CheckSection::entry))));
  }

  private static Html entry(Check check) {
    return Tag.of("div")
        .styled(check.passed() ? "passed" : "failed")
        .around(
            Tag.of("dt").text(check.topic().title()),
            Tag.of("dd").styled("outcome").text(check.passed() ? "passed" : "failed"),
            Tag.of("dd")
                .around(
                    Html.paragraph(check.finding()),
                    check.passed()
                        ? Html.NONE
                        : Tag.of("p").styled("remedy").text(check.remedy())));
  }
}
