package org.covarion.ui.internal.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** Plain controls with their usual layout. */
public final class Controls {
  /** The space around the parts of a page. */
  public static final int MARGIN = 10;

  private static final int ROW_PADDING = 6;

  private Controls() {}

  /** Returns a panel with so many columns, which takes its parent's width. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Returns a panel of one column, which takes all the room there is. */
  public static Composite panel(Composite parent) {
    Composite panel = grow(row(parent, 1));
    // Otherwise it would show the colour of the tabs that it lies in.
    panel.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
    return panel;
  }

  /** Lets a control take all the room there is, and ask for little. */
  public static <C extends Control> C grow(C control) {
    if (control.getParent().getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
    } else {
      control.setLayoutData(null);
    }
    return control;
  }

  /** Lets a control take its parent's width, whatever it holds. */
  public static <C extends Control> C wide(C control) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(1, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Returns a label that wraps. */
  public static Label paragraph(Composite parent, String words) {
    Label label = wide(new Label(parent, SWT.WRAP));
    say(label, words);
    return label;
  }

  /** Returns a label in bold. */
  public static Label heading(Composite parent, String words) {
    Label label = paragraph(parent, words);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return label;
  }

  /** Shows text just as it is, an ampersand too. */
  public static void say(Label label, String words) {
    String escaped = LegacyActionTools.escapeMnemonics(words);
    if (!escaped.equals(label.getText())) {
      label.setText(escaped);
      reflow(label);
    }
  }

  /** Returns a push button. */
  public static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Shows a control, or hides it and gives its room to others. */
  public static void show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      reflow(control);
    }
  }

  /** Lays out again all that holds a control whose size may have changed. */
  public static void reflow(Control control) {
    control.requestLayout();
    for (Control each = control; each != null; each = each.getParent()) {
      if (each instanceof Scroller scroller) {
        scroller.reflow();
      }
    }
  }

  /**
   * Makes a table tall enough for its header and so many rows. Until it is shown, it misjudges
   * their height.
   */
  public static void fit(Table table, int rows) {
    GC gc = new GC(table);
    int line = gc.getFontMetrics().getHeight() + ROW_PADDING;
    gc.dispose();
    GridData data = (GridData) table.getLayoutData();
    data.grabExcessVerticalSpace = false;
    data.heightHint = rows * line + (table.getHeaderVisible() ? line / 2 : 0);
  }

  /** Adds a tab, and returns its panel. */
  public static Composite tab(CTabFolder folder, String title) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    Composite panel = panel(folder);
    item.setControl(panel);
    // A theme styles only the tab that is in front.
    panel.addListener(SWT.Show, event -> panel.reskin(SWT.ALL));
    folder.setSelection(0);
    return panel;
  }

  /** Disposes of all that a panel holds. */
  public static void empty(Composite panel) {
    Stream.of(panel.getChildren()).forEach(Control::dispose);
  }
}
