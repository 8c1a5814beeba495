package org.covarion.ui.internal.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that wraps to the width there is, and scrolls if it is too tall. */
public final class Scroller extends ScrolledComposite {
  private final Composite content;
  private boolean due;

  /** Makes an empty one, with a margin inside. */
  public Scroller(Composite parent, int margin) {
    super(parent, SWT.V_SCROLL);
    Controls.grow(this);
    content = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(margin, margin).applyTo(content);
    setContent(content);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    // A bar that hides itself would give no sign that there is more below.
    setScrollbarsMode(SWT.NONE);
    addListener(SWT.Resize, event -> reflow());
  }

  /** The parent of its controls. */
  public Composite content() {
    return content;
  }

  /** Finds the height again, once for any number of changes. */
  void reflow() {
    if (!due) {
      due = true;
      getDisplay()
          .asyncExec(
              () -> {
                due = false;
                if (!isDisposed()) {
                  setMinHeight(content.computeSize(getClientArea().width, SWT.DEFAULT, true).y);
                  content.layout(true, true);
                }
              });
    }
  }
}
