package org.covarion.api.model;

import java.util.Locale;

/** What limits take for granted. */
public enum LimitBasis {
  /** The baseline is the truth. */
  KNOWN,
  /** The baseline is an estimate from Phase I, and the limits allow for its error. */
  ESTIMATED,
  /** The same, with the Phase I rows resampled in place of the normal law. */
  BOOTSTRAP,
  /** The limits are the approximations printed in the sources, whatever ARL0 they give. */
  TEXTBOOK,
  /** The limits are the user's own. */
  GIVEN;

  /** Whether the limits allow for the error in the baseline. */
  public boolean allowsForEstimation() {
    return this == ESTIMATED || this == BOOTSTRAP;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
