package org.covarion.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table of text. Rows are made only as they come into view, so there may be any number. */
public final class Grid {
  private static final int MEASURED_ROWS = 40;
  private static final int PADDING = 26;
  private static final int WIDEST = 480;

  private final Table table;
  private List<String> header = List.of();
  private IntFunction<List<String>> rows = row -> List.of();
  private BiConsumer<TableItem, Integer> decoration = (item, row) -> {};
  private Object source = List.of();

  /** Makes an empty table. */
  public Grid(Composite parent) {
    table =
        Controls.grow(
            new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER));
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          TableItem item = (TableItem) event.item;
          item.setText(rows.apply(event.index).toArray(String[]::new));
          decoration.accept(item, event.index);
        });
  }

  public Table table() {
    return table;
  }

  /** Sets what gives a row its icons, fonts and colours. */
  public void decorate(BiConsumer<TableItem, Integer> how) {
    decoration = how;
  }

  /** Calls an action with each row that the user selects. */
  public void onSelection(IntConsumer action) {
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            action.accept(table.getSelectionIndex());
          }
        });
  }

  /** Shows a few rows. */
  public void show(List<String> titles, List<List<String>> cells) {
    show(cells, titles, cells.size(), cells::get);
  }

  /**
   * Shows so many rows.
   *
   * @param from what they are made from; nothing is done if that and the titles are as before
   */
  public void show(Object from, List<String> titles, int count, IntFunction<List<String>> cells) {
    if (from.equals(source) && titles.equals(header)) {
      return;
    }
    source = from;
    table.setRedraw(false);
    table.setItemCount(Math.min(count, titles.equals(header) ? table.getItemCount() : 0));
    rows = cells;
    if (!titles.equals(header)) {
      header = titles;
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      titles.forEach(
          title ->
              new TableColumn(table, SWT.LEFT).setText(LegacyActionTools.escapeMnemonics(title)));
    }
    table.setItemCount(count);
    table.clearAll();
    fitColumns(IntStream.range(0, Math.min(count, MEASURED_ROWS)).mapToObj(cells).toList());
    table.setRedraw(true);
  }

  private void fitColumns(List<List<String>> top) {
    GC gc = new GC(table);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    for (int column = 0; column < header.size(); column++) {
      int at = column;
      String longest =
          Stream.concat(Stream.of(header.get(at)), top.stream().map(row -> row.get(at)))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow();
      table.getColumn(at).setWidth(Math.min(WIDEST, gc.stringExtent(longest).x + PADDING));
    }
    gc.dispose();
  }
}
