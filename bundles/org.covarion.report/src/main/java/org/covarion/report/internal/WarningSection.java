package org.covarion.report.internal;

import java.util.List;

/** What the reader should know before trusting the verdict. */
public final class WarningSection {
  private WarningSection() {}

  /** Returns the section, or nothing if there are no warnings. */
  public static Html of(List<String> warnings) {
    return warnings.isEmpty()
        ? Html.NONE
        : Html.section("warnings", "Warnings", Html.bullets(warnings));
  }
}
