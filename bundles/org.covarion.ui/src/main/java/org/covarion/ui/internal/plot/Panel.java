package org.covarion.ui.internal.plot;

import static org.covarion.ui.internal.Messages.text;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.Numbers;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.ui.internal.Messages;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/**
 * Draws one series.
 *
 * @param series the series
 * @param span the samples in view
 * @param envelope their readings
 * @param axis the vertical scale
 * @param area where the points go; the title and the scale lie outside it
 */
record Panel(Series series, Span span, Envelope envelope, Axis axis, Rectangle area) {
  /** The least room for each sample, in pixels, at which samples get a dot of their own. */
  private static final int DOTTED = 5;

  private static final int GAP = 6;

  /** Returns where a sample is drawn. */
  int toX(long position) {
    return area.x + (int) ((position - span.first() + 0.5) * area.width / span.count());
  }

  private int toY(double value) {
    return area.y + (int) Math.round((1 - axis.part(value)) * area.height);
  }

  /**
   * Returns the same, unless a signal or a sample that is left out is drawn close by, and so is
   * meant.
   */
  int positionNear(int x, int y, Marks marks) {
    Stream<int[]> signals =
        envelope.bins().stream()
            .filter(bin -> bin.shown().signal())
            .map(bin -> new int[] {bin.position(), toY(bin.shown().statistic())});
    Stream<int[]> crosses = excluded(marks).mapToObj(position -> new int[] {position, crossY()});
    ToDoubleFunction<int[]> distance = mark -> Math.hypot(toX(mark[0]) - x, mark[1] - y);
    return Stream.concat(signals, crosses)
        .filter(mark -> distance.applyAsDouble(mark) <= 2 * GAP)
        .min(Comparator.comparingDouble(distance))
        .map(mark -> mark[0])
        .orElse(positionAt(x));
  }

  private IntStream excluded(Marks marks) {
    return marks.excluded().stream()
        .mapToInt(number -> number.intValue() - 1)
        .filter(span::contains);
  }

  private int crossY() {
    return area.y + area.height - 2 * GAP;
  }

  /** Returns the sample that is drawn at a place. */
  int positionAt(int x) {
    return envelope.at((x - area.x) / (double) area.width).position();
  }

  void paint(GC gc, Palette colours, Marks marks) {
    gc.setAntialias(SWT.OFF);
    gc.setClipping(area);
    marks.began().ifPresent(began -> paintOnset(gc, colours, began));
    gc.setClipping((Rectangle) null);
    paintScale(gc, colours);
    gc.setForeground(colours.alarm());
    gc.setLineDash(new int[] {6, 4});
    int taken = paintLimit(gc, Reading::upper, text("plot.upper"), 0);
    paintLimit(gc, Reading::lower, text("plot.lower"), taken);
    gc.setLineStyle(SWT.LINE_SOLID);
    paintLine(gc, colours);
    gc.setBackground(colours.alarm());
    for (Envelope.Bin bin : envelope.bins()) {
      if (bin.shown().signal()) {
        int x = toX(bin.position());
        int y = toY(bin.shown().statistic());
        int r = area.width / span.count() >= DOTTED ? 6 : 4;
        gc.fillPolygon(new int[] {x - r, y, x, y - r, x + r, y, x, y + r});
      }
    }
    gc.setForeground(colours.faint());
    gc.setLineWidth(2);
    int y = crossY();
    excluded(marks)
        .map(this::toX)
        .distinct()
        .forEach(
            x -> {
              gc.drawLine(x - 4, y - 4, x + 4, y + 4);
              gc.drawLine(x - 4, y + 4, x + 4, y - 4);
            });
    gc.setLineWidth(1);
  }

  /** Rings the reading of a sample, and rules a line through it. */
  void paintCursor(GC gc, Point point, int lineStyle) {
    int x = toX(point.number() - 1);
    gc.setLineStyle(lineStyle);
    gc.drawLine(x, area.y, x, area.y + area.height);
    gc.setLineStyle(SWT.LINE_SOLID);
    double value = series.at(point).statistic();
    if (!Double.isNaN(value)) {
      gc.drawOval(x - 8, toY(value) - 8, 16, 16);
    }
  }

  private void paintOnset(GC gc, Palette colours, Diagnosis.Began began) {
    int half = Math.max(3, area.width / span.count() / 2);
    int left = toX(Math.max(span.first() - 1L, began.earliest().number() - 1)) - half;
    int right = toX(Math.min(span.end(), began.latest().number() - 1)) + half;
    gc.setBackground(colours.band());
    gc.fillRectangle(left, area.y, Math.max(0, right - left), area.height);
  }

  private void paintScale(GC gc, Palette colours) {
    int line = gc.getFontMetrics().getHeight();
    double[] ticks = axis.ticks(2 * area.height / (3 * line) + 1);
    for (double tick : ticks) {
      gc.setForeground(colours.grid());
      gc.drawLine(area.x, toY(tick), area.x + area.width, toY(tick));
      gc.setForeground(colours.faint());
      String label = Messages.number(tick, ticks.length > 1 ? ticks[1] - ticks[0] : tick);
      gc.drawString(label, area.x - GAP - gc.stringExtent(label).x, toY(tick) - line / 2, true);
    }
    gc.setForeground(colours.faint());
    gc.drawPolyline(
        new int[] {
          area.x, area.y, area.x, area.y + area.height, area.x + area.width, area.y + area.height
        });
    gc.setForeground(colours.ink());
    Transform upright = new Transform(gc.getDevice());
    gc.getTransform(upright);
    upright.rotate(-90);
    gc.setTransform(upright);
    gc.drawString(
        series.name(), -area.y - (area.height + gc.stringExtent(series.name()).x) / 2, 2, true);
    upright.rotate(90);
    gc.setTransform(upright);
    upright.dispose();
    Font plain = gc.getFont();
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    gc.drawString(series.title(), area.x, area.y - line - 2, true);
    gc.setFont(plain);
  }

  /**
   * Draws a limit, which runs on over samples that have none. Its label goes below a height that is
   * taken, and the foot of that label is returned.
   */
  private int paintLimit(GC gc, ToDoubleFunction<Reading> side, String name, int taken) {
    List<Envelope.Bin> bins =
        envelope.bins().stream()
            .filter(bin -> Double.isFinite(side.applyAsDouble(bin.shown())))
            .toList();
    if (bins.isEmpty()) {
      return taken;
    }
    IntStream.Builder path = IntStream.builder();
    int y = toY(side.applyAsDouble(bins.get(0).shown()));
    path.add(area.x).add(y);
    for (Envelope.Bin bin : bins) {
      int next = toY(side.applyAsDouble(bin.shown()));
      if (next != y) {
        int x = toX(bin.position()) - area.width / span.count() / 2;
        path.add(x).add(y).add(x).add(next);
        y = next;
      }
    }
    gc.drawPolyline(path.add(area.x + area.width).add(y).build().toArray());
    double last = side.applyAsDouble(bins.get(bins.size() - 1).shown());
    String label =
        name
            + " "
            + Numbers.rounded(
                last,
                Numbers.digits(last, axis.logarithmic() ? last : axis.high() - axis.low(), 4));
    int line = gc.getFontMetrics().getHeight();
    int top = Math.max(taken, y - line / 2);
    gc.drawString(label, area.x + area.width + GAP, top, true);
    return top + line;
  }

  private void paintLine(GC gc, Palette colours) {
    boolean merged = envelope.bins().size() < span.count();
    gc.setAntialias(merged ? SWT.OFF : SWT.ON);
    gc.setForeground(colours.line());
    gc.setBackground(colours.line());
    Envelope.Bin before = null;
    int column = area.x;
    for (Envelope.Bin bin : envelope.bins()) {
      int x = merged ? column++ : toX(bin.position());
      if (Double.isNaN(bin.most())) {
        before = null;
        continue;
      }
      if (merged) {
        int top = toY(before == null ? bin.most() : Math.max(bin.most(), before.least()));
        int foot = toY(before == null ? bin.least() : Math.min(bin.least(), before.most()));
        gc.fillRectangle(x, top, 1, foot - top + 1);
      } else if (before != null) {
        gc.drawLine(toX(before.position()), toY(before.most()), x, toY(bin.most()));
      }
      if (!merged && (before == null || area.width / span.count() >= DOTTED)) {
        gc.fillOval(x - 3, toY(bin.most()) - 3, 6, 6);
      }
      before = bin;
    }
    gc.setAntialias(SWT.ON);
  }
}
