package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The samples that have no part in the baseline, gathered by their reasons. */
public final class LeftOutSection {
  private LeftOutSection() {}

  /** Returns the section, or nothing if every sample was kept. */
  public static Html of(Run run) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    run.leftOut()
        .forEach(
            (index, reason) ->
                byReason.computeIfAbsent(reason, any -> new ArrayList<>()).add(name(run, index)));
    Table table = new Table().textColumn("Reason").numberColumn("Count").textColumn("Samples");
    byReason.forEach(
        (reason, names) ->
            table.addRow(List.of(reason, Words.count(names.size()), Words.list(names))));
    return byReason.isEmpty() ? Html.NONE : Html.section("left-out", "Left out", table.html());
  }

  private static String name(Run run, int index) {
    return run.number(index) + (run.isLabelled() ? " (" + run.label(index) + ")" : "");
  }
}
