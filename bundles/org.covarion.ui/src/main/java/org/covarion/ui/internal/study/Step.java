package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.util.List;
import org.covarion.ui.internal.Messages;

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

  /** Returns its name, after its number if it is on the main path. */
  public String title() {
    String name = Messages.of("step.", this);
    return this == COMPARE ? name : text("steps.numbered", ALL.indexOf(this) + 1, name);
  }
}
