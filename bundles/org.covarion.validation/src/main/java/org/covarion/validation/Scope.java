package org.covarion.validation;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.Description;
import org.covarion.api.InputException;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Kind;

/**
 * The charts and rules that a validation tries; with neither list given, all of them. The other
 * kinds are quick to try, and are always tried.
 *
 * @param charts ids of charts
 * @param families families of charts, or that of the rules
 */
public record Scope(List<String> charts, List<String> families) {
  /**
   * Checks that all that it names is installed.
   *
   * @throws InputException if not
   */
  void check(Catalogue catalogue) {
    charts.forEach(id -> catalogue.get(Kind.CHART, id));
    Set<String> installed =
        Stream.of(Kind.CHART, Kind.RULE)
            .flatMap(kind -> catalogue.all(kind).stream())
            .map(each -> each.description().family())
            .collect(Collectors.toCollection(TreeSet::new));
    for (String family : families) {
      if (!installed.contains(family)) {
        throw new InputException(
            "family '" + family + "'",
            "it is not installed",
            installed.isEmpty()
                ? "install it first"
                : "choose from " + String.join(", ", installed));
      }
    }
  }

  boolean covers(Kind<?> kind, Description method) {
    return !(kind.equals(Kind.CHART) || kind.equals(Kind.RULE))
        || (charts.isEmpty() && families.isEmpty())
        || families.contains(method.family())
        || (kind.equals(Kind.CHART) && charts.contains(method.id()));
  }
}
