package org.covarion.ui.internal.widgets;

import java.util.List;
import org.covarion.ui.internal.Messages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A list of notices, each with its icon. An empty one takes no room. */
public final class Notices {
  private final Composite panel;
  private List<Notice> shown = List.of();

  /** Makes an empty list. */
  public Notices(Composite parent) {
    panel = Controls.row(parent, 2);
    Controls.show(panel, false);
  }

  /** Shows one notice, or none if it has no words. */
  public void show(Notice.Tone tone, String words) {
    show(words.isEmpty() ? List.of() : List.of(new Notice(tone, words)));
  }

  /** Shows these in place of the last. */
  public void show(List<Notice> notices) {
    if (notices.equals(shown)) {
      return;
    }
    shown = notices;
    Controls.empty(panel);
    for (Notice notice : notices) {
      Label icon = new Label(panel, SWT.NONE);
      icon.setImage(notice.tone().icon());
      icon.setToolTipText(Messages.of("tone.", notice.tone()));
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
      Controls.paragraph(panel, notice.words());
    }
    Controls.show(panel, !notices.isEmpty());
    panel.layout(true, true);
    Controls.reflow(panel);
  }
}
