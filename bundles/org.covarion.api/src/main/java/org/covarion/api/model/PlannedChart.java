package org.covarion.api.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.covarion.api.Origin;
import org.covarion.api.Spec;

/**
 * One chart of a plan.
 *
 * @param chart the chart, with every parameter spelt out
 * @param rule the rule around it, likewise
 * @param title a few words to head its plot
 * @param origins the bundles that provided the chart and the rule
 * @param constants what the chart found by simulation before the run, by name; never changed
 * @param usesRows whether it was prepared with the Phase I rows, which must then stay with the plan
 * @param basis what its limits take for granted
 * @param method how its limits were found
 * @param arl0 its in-control ARL when it runs alone
 * @param components its components with their limits
 */
public record PlannedChart(
    Spec chart,
    Optional<Spec> rule,
    String title,
    List<Origin> origins,
    Map<String, double[]> constants,
    boolean usesRows,
    LimitBasis basis,
    LimitMethod method,
    Estimate arl0,
    List<PlannedComponent> components) {

  /** Copies the collections. */
  public PlannedChart {
    origins = List.copyOf(origins);
    constants = Collections.unmodifiableMap(new TreeMap<>(constants));
    components = List.copyOf(components);
  }

  /** Returns the limits of the components, in order. */
  public List<Limits> limits() {
    return components.stream().map(PlannedComponent::limits).toList();
  }

  /** Returns what an output needs to name this chart and its series. */
  public ChartHeading heading() {
    return new ChartHeading(
        chart, rule, title, components.stream().map(PlannedComponent::name).toList());
  }
}
