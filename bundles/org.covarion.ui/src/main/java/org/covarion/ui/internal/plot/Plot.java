package org.covarion.ui.internal.plot;

import static org.covarion.ui.internal.Messages.text;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.ui.internal.UiPlugin;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Scroller;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/**
 * Control charts that share an axis of samples. A click or Enter picks a sample, a drag or the
 * wheel zooms, and the arrow keys move along.
 */
public final class Plot {
  private static final double ZOOM = 1.5;
  private static final int DRAG = 6;
  private static final int LINES_PER_PANEL = 7;

  private final Canvas canvas;
  private final Slider slider;
  private final LongConsumer pick;
  private final LongFunction<String> hint;
  private List<Series> series = List.of();
  private List<Point> points = List.of();
  private Marks marks = Marks.NONE;
  private Span span = new Span(0, 0);
  private boolean logarithmic;
  private @Nullable Picture picture;
  private int hover = -1;
  private int mouseX;
  private int mouseY;
  private int pressedX = -1;

  /**
   * Makes an empty plot.
   *
   * @param legend what the marks mean
   * @param pick takes the number of a sample that is clicked
   * @param hint says what a click on a sample would do
   */
  public Plot(Composite parent, String legend, LongConsumer pick, LongFunction<String> hint) {
    this.pick = pick;
    this.hint = hint;
    Composite whole = Controls.panel(parent);
    addTools(Controls.row(whole, 3), legend);
    canvas = new Canvas(new Scroller(whole, 0).content(), SWT.DOUBLE_BUFFERED | SWT.BORDER);
    Controls.grow(canvas);
    slider = Controls.wide(new Slider(whole, SWT.HORIZONTAL));
    Controls.show(slider, false);
    slider.addListener(SWT.Selection, event -> view(new Span(slider.getSelection(), span.count())));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> view(span));
    canvas.addListener(SWT.MouseEnter, this::moved);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseExit, event -> point(-1));
    canvas.addListener(SWT.MouseDown, event -> pressedX = event.button == 1 ? event.x : -1);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          zoom(event.count > 0 ? 1 / ZOOM : ZOOM);
        });
    canvas.addListener(SWT.KeyDown, this::pressed);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        series.stream().map(Series::title).collect(Collectors.joining(", "))));
  }

  private void addTools(Composite row, String legend) {
    Controls.paragraph(row, legend);
    Button log = new Button(row, SWT.CHECK);
    log.setText(text("plot.log"));
    log.addListener(
        SWT.Selection,
        event -> {
          logarithmic = log.getSelection();
          view(span);
        });
    ToolBar bar = new ToolBar(row, SWT.FLAT);
    addTool(bar, "zoom-in", text("plot.zoomIn"), () -> zoom(1 / ZOOM));
    addTool(bar, "zoom-out", text("plot.zoomOut"), () -> zoom(ZOOM));
    addTool(bar, "zoom-all", text("plot.zoomAll"), () -> view(new Span(0, points.size())));
  }

  private static void addTool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(UiPlugin.icon(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }

  /** Shows points. The zoom stays, and a view of the latest samples moves on with them. */
  public void show(List<ChartHeading> headings, List<Point> newPoints, Marks newMarks) {
    Span wanted = span;
    if (span.count() == points.size()) {
      wanted = new Span(0, newPoints.size());
    } else if (span.end() == points.size()) {
      wanted = new Span(newPoints.size() - span.count(), span.count());
    }
    if (newMarks.selected().isPresent() && !newMarks.selected().equals(marks.selected())) {
      wanted = wanted.showing(newMarks.selected().get().intValue() - 1);
    }
    series = Series.of(headings);
    points = newPoints;
    marks = newMarks;
    int least =
        (series.size() * LINES_PER_PANEL + 2)
            * canvas.getFont().getFontData()[0].getHeight()
            * 3
            / 2;
    if (((GridData) canvas.getLayoutData()).heightHint != least) {
      ((GridData) canvas.getLayoutData()).heightHint = least;
      Controls.reflow(canvas);
    }
    view(wanted);
  }

  private void view(Span wanted) {
    span = wanted.within(points.size());
    picture = null;
    slider.setValues(
        span.first(),
        0,
        Math.max(1, points.size()),
        Math.max(1, span.count()),
        Math.max(1, span.count() / 10),
        Math.max(1, span.count()));
    Controls.show(slider, span.count() < points.size());
    point(span.contains(hover) ? hover : -1);
  }

  private void zoom(double factor) {
    int selected =
        marks
            .selected()
            .map(number -> number.intValue() - 1)
            .filter(span::contains)
            .orElse(span.first() + span.count() / 2);
    view(span.zoomed(factor, hover >= 0 ? hover : selected));
  }

  private void point(int position) {
    hover = position;
    canvas.redraw();
  }

  private Optional<Picture> picture() {
    if (picture == null && span.count() > 0 && !series.isEmpty()) {
      GC gc = new GC(canvas);
      picture = new Picture(gc, canvas.getClientArea(), series, points, span, logarithmic);
      gc.dispose();
    }
    return Optional.ofNullable(picture);
  }

  private void moved(Event event) {
    mouseX = event.x;
    mouseY = event.y;
    point(
        picture()
            .map(each -> each.panelAt(event.y))
            .filter(panel -> panel.area().contains(event.x, event.y))
            .map(panel -> panel.positionNear(event.x, event.y, marks))
            .orElse(-1));
  }

  private void released(Event event) {
    int from = pressedX;
    pressedX = -1;
    moved(event);
    if (from >= 0 && Math.abs(event.x - from) >= DRAG) {
      picture()
          .map(each -> each.panelAt(event.y))
          .ifPresent(
              panel -> {
                int first = panel.positionAt(Math.min(from, event.x));
                view(new Span(first, panel.positionAt(Math.max(from, event.x)) - first + 1));
              });
    } else if (from >= 0 && hover >= 0) {
      pick.accept(hover + 1L);
    }
  }

  private void pressed(Event event) {
    if ((event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)
        && !points.isEmpty()) {
      int next = hover < 0 ? span.first() : hover + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
      hover = Math.max(0, Math.min(points.size() - 1, next));
      view(span.showing(hover));
    } else if ((event.character == SWT.CR || event.character == ' ') && hover >= 0) {
      pick.accept(hover + 1L);
    } else if (event.character == '+' || event.character == '-') {
      zoom(event.character == '+' ? 1 / ZOOM : ZOOM);
    } else if (event.character == '0') {
      view(new Span(0, points.size()));
    }
  }

  private void paint(GC gc) {
    Palette colours = Palette.of(canvas.getParent());
    gc.setBackground(colours.paper());
    gc.fillRectangle(canvas.getClientArea());
    picture()
        .ifPresent(
            shown -> {
              shown.paint(gc, colours, marks);
              if (pressedX >= 0 && Math.abs(mouseX - pressedX) >= DRAG) {
                gc.setBackground(colours.line());
                gc.setAlpha(50);
                gc.fillRectangle(
                    Math.min(pressedX, mouseX),
                    0,
                    Math.abs(mouseX - pressedX),
                    canvas.getClientArea().height);
              } else if (hover >= 0) {
                shown.paintHover(gc, colours, hover, mouseY, hint.apply(hover + 1L));
              }
            });
  }
}
