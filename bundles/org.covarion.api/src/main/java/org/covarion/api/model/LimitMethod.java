package org.covarion.api.model;

import java.util.Locale;

/** How a chart's limits were found. */
public enum LimitMethod {
  /** From a law in closed form. */
  EXACT,
  /** By quadrature or a Markov chain. */
  NUMERICAL,
  /** By simulating runs of the chart. */
  SIMULATED,
  /** From the approximation printed in the source. */
  TEXTBOOK,
  /** From the user. */
  GIVEN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
