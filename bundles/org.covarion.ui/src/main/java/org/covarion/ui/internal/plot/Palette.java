package org.covarion.ui.internal.plot;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * The colours of a plot, for a light theme or a dark one. Signals differ from other points in shape
 * too.
 *
 * @param paper the background
 * @param ink text
 * @param faint axes, and samples that are left out
 * @param grid grid lines
 * @param line the statistic
 * @param alarm limits and signals
 * @param band the stretch in which a change began
 */
public record Palette(
    Color paper, Color ink, Color faint, Color grid, Color line, Color alarm, Color band) {
  /** Returns the colours that suit a control's background. */
  public static Palette of(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5
        ? new Palette(
            rgb(0x24272b),
            rgb(0xe4e6e9),
            rgb(0x9aa0a8),
            rgb(0x3a3e44),
            rgb(0x6db3f2),
            rgb(0xff7b6b),
            rgb(0x57492a))
        : new Palette(
            rgb(0xffffff),
            rgb(0x1f2328),
            rgb(0x6e7781),
            rgb(0xe8ebee),
            rgb(0x1f64a8),
            rgb(0xc62f24),
            rgb(0xfbe7b0));
  }

  private static Color rgb(int value) {
    return new Color(value >> 16, (value >> 8) & 0xff, value & 0xff);
  }
}
