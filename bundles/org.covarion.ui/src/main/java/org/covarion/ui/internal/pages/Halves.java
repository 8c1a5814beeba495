package org.covarion.ui.internal.pages;

import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Form;
import org.covarion.ui.internal.widgets.Scroller;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/**
 * The usual shape of a page.
 *
 * @param form the choices, on the left
 * @param results the parent of what comes of them, on the right
 */
record Halves(Form form, Composite results) {
  /** Makes them, with a percentage of the width for the form. */
  static Halves in(Composite parent, int percent) {
    SashForm sash = Controls.grow(new SashForm(parent, SWT.HORIZONTAL));
    Scroller left = new Scroller(sash, 0);
    ((GridLayout) left.content().getLayout()).marginRight = Controls.MARGIN + 4;
    Halves halves = new Halves(new Form(left.content()), Controls.panel(sash));
    sash.setWeights(percent, 100 - percent);
    return halves;
  }

  /** Returns a parent for controls above each other, whose shares the user can change. */
  static SashForm stack(Composite parent) {
    SashForm sash = Controls.grow(new SashForm(parent, SWT.VERTICAL));
    sash.setSashWidth(Controls.MARGIN);
    return sash;
  }
}
