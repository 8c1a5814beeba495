package org.covarion.ui.internal;

import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** One notice, perhaps with a button that acts on it. */
final class Banner {
  private final Composite row;
  private final Notices notice;
  private final Button button;
  private Runnable action = () -> {};

  Banner(Composite parent) {
    row = Controls.row(parent, 2);
    notice = new Notices(Controls.wide(Controls.row(row, 1)));
    button = Controls.button(row, "", this::act);
    hide();
  }

  private void act() {
    action.run();
  }

  /** Shows a notice. The button is shown if it has a label. */
  void show(Notice.Tone tone, String words, String label, Runnable onClick) {
    action = onClick;
    notice.show(tone, words);
    button.setText(label);
    Controls.show(button, !label.isEmpty());
    Controls.show(row, true);
    button.requestLayout();
  }

  void hide() {
    Controls.show(row, false);
  }
}
