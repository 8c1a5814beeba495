package org.covarion.ui.internal.pages;

import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.study.Study;
import org.eclipse.swt.widgets.Composite;

/** The controls of one step. */
public interface Page {
  /** Shows what the study holds now. */
  void refresh();

  /** Makes the page of a step. */
  static Page of(Step step, Composite parent, Study study) {
    return switch (step) {
      case REFERENCE, NEW_DATA -> new DataPage(parent, study, step == Step.REFERENCE);
      case PHASE_ONE -> new PhaseOnePage(parent, study);
      case CHARTS -> new ChartsPage(parent, study);
      case MONITOR -> new MonitorPage(parent, study);
      case COMPARE -> new ComparePage(parent, study);
    };
  }
}
