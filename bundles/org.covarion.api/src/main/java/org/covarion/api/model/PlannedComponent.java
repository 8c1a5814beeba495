package org.covarion.api.model;

import java.util.List;
import java.util.Optional;

/**
 * One component of a planned chart.
 *
 * @param name the name of its statistic
 * @param limits its limits; where they move with time, the values that they settle at
 * @param law the law or numerical method that they came from, if any
 * @param degreesOfFreedom those of the law
 */
public record PlannedComponent(
    String name, Limits limits, Optional<String> law, List<Double> degreesOfFreedom) {

  /** Copies the list. */
  public PlannedComponent {
    degreesOfFreedom = List.copyOf(degreesOfFreedom);
  }
}
