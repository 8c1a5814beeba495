package org.covarion.io.table.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Spelling;
import org.covarion.io.table.internal.Text;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet, streamed by fastexcel. Only this class and {@link SheetCells} refer to
 * that library, so reading text never loads it.
 */
final class SheetRows implements RowSource {
  /** A date is a number that only its format gives away. */
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  private final Archive archive;
  private final ReadableWorkbook workbook;
  private final Medium medium;
  private final Iterator<Row> rows;
  private boolean ended;

  private SheetRows(Archive archive, ReadableWorkbook workbook, Sheet sheet, SheetCells cells)
      throws IOException {
    this.archive = archive;
    this.workbook = workbook;
    medium = new Medium(archive.name() + ", sheet " + Text.quote(sheet.getName()), null, false);
    rows = sheet.openStream().map(cells::convert).iterator();
  }

  /** Opens the sheet that was asked for, or else the first visible one with numbers in it. */
  static RowSource open(Archive archive, @Nullable String asked, Findings findings) {
    Closeable opened = archive;
    try {
      SheetCells cells = new SheetCells(archive.countsFrom1904());
      archive.check();
      ReadableWorkbook workbook = new ReadableWorkbook(archive.file().toFile(), WITH_FORMATS);
      opened = () -> release(archive, workbook);
      List<Sheet> sheets = workbook.getSheets().toList();
      Sheet sheet =
          asked == null ? firstWithData(sheets, cells) : find(sheets, asked, archive.name());
      if (asked == null && sheets.size() > 1) {
        findings.note(
            "sheet %s was read; --sheet chooses among %s"
                .formatted(Text.quote(sheet.getName()), names(sheets)));
      }
      return new SheetRows(archive, workbook, sheet, cells);
    } catch (InputException e) {
      throw Sources.closeAfter(e, opened);
    } catch (IOException | RuntimeException e) {
      throw Sources.closeAfter(damaged(archive.name(), e), opened);
    }
  }

  @Override
  public Medium medium() {
    return medium;
  }

  @Override
  public @Nullable Row next() {
    try {
      ended = ended || !rows.hasNext();
      return ended ? null : rows.next();
    } catch (RuntimeException e) {
      throw damaged(medium.name(), e);
    }
  }

  @Override
  public void close() throws IOException {
    release(archive, workbook);
  }

  private static void release(Archive archive, ReadableWorkbook workbook) throws IOException {
    try (archive) {
      workbook.close();
    }
  }

  private static Sheet firstWithData(List<Sheet> sheets, SheetCells cells) throws IOException {
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    for (Sheet sheet : visible) {
      try (Stream<Row> rows = sheet.openStream().map(cells::convert)) {
        if (rows.limit(Bounds.LINES_ABOVE_DATA).anyMatch(Row::hasReading)) {
          return sheet;
        }
      }
    }
    return visible.isEmpty() ? sheets.get(0) : visible.get(0);
  }

  private static Sheet find(List<Sheet> sheets, String asked, String file) {
    String key = Spelling.key(asked);
    return Stream.concat(
            sheets.stream().filter(sheet -> Spelling.key(sheet.getName()).equals(key)),
            sheets.stream().filter(sheet -> String.valueOf(sheet.getIndex() + 1).equals(key)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "there is no sheet " + Text.quote(asked),
                    "give --sheet one of " + names(sheets)));
  }

  private static String names(List<Sheet> sheets) {
    return Text.list(sheets.stream().map(Sheet::getName).toList());
  }

  /** The library has no one exception for a faulty file. */
  private static InputException damaged(String place, Exception cause) {
    return new InputException(
        place,
        "the workbook is damaged or of a kind that cannot be read ("
            + Text.quote(String.valueOf(cause.getMessage()).replaceAll("[\\w.]+Exception: ", ""))
            + ")",
        "open it in a spreadsheet program and save it again as .xlsx or CSV");
  }
}
