package org.covarion.api.model;

import org.covarion.api.Range;

/** The ranges within which Covarion works, whichever host or file a value comes from. */
public final class Bounds {
  /** The number of variables, p. */
  public static final Range DIMENSION = Range.closed(1, 5000);

  /** The rows of one sample, n. */
  public static final Range SUBGROUP_SIZE = Range.closed(1, 1_000_000);

  /** The in-control ARL that a design may aim at. */
  public static final Range ARL0 = Range.openClosed(1, 1e9);

  /** The relative standard error that may be asked of a simulation. */
  public static final Range PRECISION = Range.closed(0.0005, 0.5);

  /** The part of all Phase I samples for which limits may be asked to hold. */
  public static final Range GUARANTEE = Range.closed(0.5, 0.99);

  private Bounds() {}
}
