package org.covarion.io.table;

import static org.covarion.io.table.Table.assertRefused;
import static org.covarion.io.table.Table.assertSays;
import static org.covarion.io.table.TableOptions.DEFAULT;
import static org.covarion.io.table.Workbook.number;
import static org.covarion.io.table.Workbook.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Excel workbooks. */
class WorkbookTest {
  private static final String HEADER = text("a") + text("b");

  private static byte[] book(String... rows) {
    return new Workbook().sheet("Data", "visible", rows).bytes();
  }

  @Test
  void storedNumbersKeepEveryDigitWhateverTheFormatOrMark() {
    byte[] bytes =
        book(
            text("Report"),
            "",
            HEADER,
            number(1.234) + number(0.1 + 0.2, 3),
            text("2,5") + "<c><f>A4*2</f><v>2.468</v></c>");
    double[][] rows = {{1.234, 0.1 + 0.2}, {2.5, 2.468}};
    assertArrayEquals(rows, Table.file(bytes, DEFAULT).rows());
    assertArrayEquals(rows, Table.pipe(bytes, DEFAULT.withDecimalMark(',')).rows());
  }

  @Test
  void datesAreLabels() {
    // Excel's day 45,658 is 1 January 2025: 25,569 at the Unix epoch and 20,089 days since.
    byte[] bytes =
        book(
            HEADER,
            number(45_658, 1) + number(1),
            number(45_658.75, 2) + number(2),
            number(0.25, 4) + number(3));
    Table table = Table.file(bytes, DEFAULT);
    assertEquals(List.of("b"), table.variables());
    assertEquals(List.of("2025-01-01", "2025-01-01 18:00:00", "06:00:00"), table.labels());
  }

  @Test
  void macDatesCountFrom1904() {
    // 1904 was a leap year.
    Workbook mac =
        new Workbook()
            .countingFrom1904()
            .sheet("Data", "visible", HEADER, number(366, 1) + number(1));
    assertEquals(List.of("1905-01-01"), Table.file(mac.bytes(), DEFAULT).labels());
  }

  @Test
  void firstVisibleSheetWithDataIsReadUnlessAnotherIsNamed() {
    byte[] bytes =
        new Workbook()
            .sheet("Notes", "visible", text("Read me"))
            .sheet("Old", "hidden", text("x"), number(1))
            .sheet("March", "visible", text("y"), number(2))
            .bytes();
    Table table = Table.file(bytes, DEFAULT);
    assertEquals(List.of("y"), table.variables());
    assertSays(table.notes(), "sheet \"March\"", "--sheet");
    assertEquals(List.of("x"), Table.file(bytes, DEFAULT.withSheet("old")).variables());
    assertEquals(List.of("x"), Table.file(bytes, DEFAULT.withSheet("2")).variables());
    assertRefused(() -> Table.file(bytes, DEFAULT.withSheet("May")), "\"May\"", "\"March\"");
  }

  @Test
  void gapsAndStrayCellsAreReported() {
    byte[] bytes =
        book(
            HEADER,
            number(1) + number(2) + text("checked"),
            number(3),
            number(4) + "<c t='e'><v>#N/A</v></c>");
    Table table = Table.file(bytes, DEFAULT);
    assertEquals(List.of(1, 0, 0), table.sizes());
    assertSays(table.warnings(), "beside the table", "row 3 (\"b\"), row 4 (\"b\")");
  }

  @Test
  void faultyFormulasAreRefused() {
    byte[] error = book(HEADER, number(1) + "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>");
    assertRefused(
        () -> Table.file(error, DEFAULT), "sheet \"Data\", row 2, column \"b\"", "#DIV/0!");
    byte[] uncalculated = book(HEADER, number(1) + "<c><f>A2*2</f></c>");
    assertRefused(() -> Table.file(uncalculated, DEFAULT), "=A2*2", "no result");
  }

  @Test
  void faultyArchivesAreRefused() {
    assertRefused(() -> Table.file(book(), DEFAULT), "empty");
    assertRefused(() -> Table.file(book(HEADER, number(1) + number(2), "<c>"), DEFAULT), "damaged");
    assertRefused(() -> Table.file(Workbook.zip(Map.of("a.csv", "x")), DEFAULT), "no .xlsx");
    assertRefused(() -> Table.file(book(" ".repeat(21_000_000)), DEFAULT), "unpacks to more");
  }

  @Test
  void aPartThatFailsItsChecksumIsNotRead() {
    byte[] bytes = book(HEADER, number(1) + number(2));
    // The index has the first part's CRC-32 at 16 bytes into its entry.
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertRefused(() -> Table.file(bytes, DEFAULT), "fails its checksum");
  }

  @Test
  void aCellThatRefersToNoSharedTextIsRefused() {
    byte[] bytes = book(HEADER, number(1) + "<c t='s'><v>2147483647</v></c>");
    assertRefused(() -> Table.file(bytes, DEFAULT), "refers to a text");
  }
}
