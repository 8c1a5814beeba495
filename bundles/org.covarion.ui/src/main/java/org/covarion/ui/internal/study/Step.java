package org.covarion.ui.internal.study;

import java.util.List;

/** The pages of a study, in the order of the work. */
public enum Step {
  REFERENCE,
  PHASE_ONE,
  CHARTS,
  NEW_DATA,
  MONITOR,
  COMPARE;

  /** All of them, in order. */
  public static final List<Step> ALL = List.of(values());
}
