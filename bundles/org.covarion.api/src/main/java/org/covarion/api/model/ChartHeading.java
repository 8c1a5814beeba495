package org.covarion.api.model;

import java.util.List;
import java.util.Optional;
import org.covarion.api.Spec;

/**
 * The names that go with a chart's points, in Phase I or Phase II.
 *
 * @param chart the chart and its parameters
 * @param rule the rule around it
 * @param title a few words to head its plot
 * @param components the names of its components
 */
public record ChartHeading(Spec chart, Optional<Spec> rule, String title, List<String> components) {
  /** Copies the list. */
  public ChartHeading {
    components = List.copyOf(components);
  }

  /** Returns a short name for each chart: its id, with a number where an id occurs twice. */
  public static List<String> names(List<ChartHeading> headings) {
    List<String> ids = headings.stream().map(heading -> heading.chart().id()).toList();
    String[] names = new String[ids.size()];
    for (int i = 0; i < names.length; i++) {
      String id = ids.get(i);
      long ordinal = ids.subList(0, i + 1).stream().filter(id::equals).count();
      names[i] = ids.indexOf(id) == ids.lastIndexOf(id) ? id : id + "#" + ordinal;
    }
    return List.of(names);
  }
}
