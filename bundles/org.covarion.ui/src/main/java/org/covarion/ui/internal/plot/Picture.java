package org.covarion.ui.internal.plot;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.model.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** The panels of a plot above one axis of samples, laid out for a size. */
final class Picture {
  private static final int PADDING = 6;

  private final List<Point> points;
  private final List<Panel> panels = new ArrayList<>();
  private final Rectangle bounds;

  /** Lays out some series, of which there is at least one, with at least one sample in view. */
  Picture(
      GC gc,
      Rectangle bounds,
      List<Series> series,
      List<Point> points,
      Span span,
      boolean logarithmic) {
    this.points = points;
    this.bounds = bounds;
    int line = gc.getFontMetrics().getHeight();
    int left = line + gc.stringExtent("-0.0000").x + 2 * PADDING;
    int width = Math.max(1, bounds.width - left - gc.stringExtent("UCL -0.0000").x - 2 * PADDING);
    int height = (bounds.height - 2 * line - 2 * PADDING) / series.size();
    int head = line + 2 * PADDING;
    for (Series each : series) {
      Envelope envelope = new Envelope(points, each, span, width);
      panels.add(
          new Panel(
              each,
              span,
              envelope,
              envelope.axis(logarithmic),
              new Rectangle(
                  left, panels.size() * height + head, width, Math.max(1, height - head))));
    }
  }

  /** Returns the panel at a height. */
  Panel panelAt(int y) {
    return panels.stream()
        .filter(panel -> y <= panel.area().y + panel.area().height)
        .findFirst()
        .orElse(panels.get(panels.size() - 1));
  }

  void paint(GC gc, Palette colours, Marks marks) {
    panels.forEach(panel -> panel.paint(gc, colours, marks));
    paintSamples(gc, colours);
    gc.setForeground(colours.ink());
    marks.selected().ifPresent(number -> paintCursor(gc, number.intValue() - 1, SWT.LINE_SOLID));
  }

  private void paintCursor(GC gc, int position, int lineStyle) {
    panels.stream()
        .filter(panel -> panel.span().contains(position))
        .forEach(panel -> panel.paintCursor(gc, points.get(position), lineStyle));
  }

  private void paintSamples(GC gc, Palette colours) {
    Panel last = panels.get(panels.size() - 1);
    Span span = last.span();
    Rectangle area = last.area();
    int foot = area.y + area.height;
    int room = gc.stringExtent(points.get(span.end() - 1).label()).x + 5 * PADDING;
    int step = (int) Axis.step(Math.max(1, (double) span.count() * room / area.width));
    gc.setForeground(colours.faint());
    for (int at = (span.first() / step + 1) * step - 1; at < span.end(); at += step) {
      String label = points.get(at).label();
      gc.drawLine(last.toX(at), foot, last.toX(at), foot + 4);
      gc.drawString(label, last.toX(at) - gc.stringExtent(label).x / 2, foot + PADDING, true);
    }
    gc.setForeground(colours.ink());
    String title = text("plot.sample");
    gc.drawString(
        title,
        area.x + (area.width - gc.stringExtent(title).x) / 2,
        foot + PADDING + gc.getFontMetrics().getHeight(),
        true);
  }

  /** Shows the figures of a sample in a box beside it. */
  void paintHover(GC gc, Palette colours, int position, int y, String hint) {
    gc.setForeground(colours.faint());
    paintCursor(gc, position, SWT.LINE_DOT);
    Panel panel = panelAt(y);
    Point point = points.get(position);
    String words =
        Stream.of(Captions.sample(point), Captions.reading(panel.series(), point), hint)
            .filter(each -> !each.isEmpty())
            .collect(Collectors.joining("\n"));
    int width = gc.textExtent(words).x + 2 * PADDING;
    int height = gc.textExtent(words).y + 2 * PADDING;
    int right = panel.toX(position) + 2 * PADDING;
    Rectangle box =
        new Rectangle(
            right + width < bounds.width ? right : Math.max(0, right - width - 4 * PADDING),
            Math.max(0, Math.min(y, bounds.height - height - 1)),
            width,
            height);
    gc.setBackground(colours.paper());
    gc.fillRectangle(box);
    gc.drawRectangle(box);
    gc.setForeground(colours.ink());
    gc.drawText(words, box.x + PADDING, box.y + PADDING, true);
  }
}
