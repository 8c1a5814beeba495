package org.covarion.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.covarion.io.table.Table.assertRefused;
import static org.covarion.io.table.Table.assertSays;
import static org.covarion.io.table.TableOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, saved in the many ways that programs and people save it. */
class TextFormsTest {
  private static final String CLEAN = "bore,depth\n1.5,1200.25\n-2,3\n";
  private static final double[][] ROWS = {{1.5, 1200.25}, {-2, 3}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "bore,depth\n1.5,1200.25\n-2,3",
        "bore,depth\r\n1.5,1200.25\r\n-2,3\r\n",
        "bore,depth\r1.5,1200.25\r-2,3\r",
        "bore,depth\r\r\n1.5,1200.25\r\r\n-2,3\r\r\n",
        "bore\tdepth\n1.5\t1200.25\n-2\t3\n",
        "bore|depth\n1.5|1200.25\n-2|3\n",
        "  bore    depth\n   1.5  1200.25\n    -2        3\n",
        "bore;depth\n1.5;1200.25\n-2;3\n",
        "bore;depth\n1,5;1200,25\n-2;3\n",
        "bore;depth\n1,5;1.200,25\n-2;3\n",
        "bore;depth\n1,5;1\u00a0200,25\n\u22122;3\n",
        "bore;depth\n1.5;1'200.25\n-2;3\n",
        "bore,depth\n1.5,\"1,200.25\"\n-2,3\n",
        "bore,depth\n\"1,5\",\"1200,25\"\n-2,3\n",
        "bore,depth\n15E-1,+1.20025e+3\n-2.,\uff13\n",
        "sep=;\nbore;depth\n1,5;1200,25\n-2;3\n",
        " bore , depth\u00a0\n1.5 , 1200.25\n-2, 3\n",
        "\"bore\",\"depth\"\n\"1.5\",\"1200.25\"\n\"-2\",\"3\"\n",
        "\"bore\", \"depth\"\n\"1.5\", \"1200.25\"\n\"-2\", \"3\"\n",
        "bore,depth,\n1.5,1200.25,\n-2,3,\n,,\n,,\n",
        "bore,depth\n1.5,1200.25,\n-2,3,\n",
        "\n\nbore,depth\n\n1.5,1200.25\n  \n-2,3\n\n\n",
        "Line 4, weekly report\n\nbore,depth\n1.5,1200.25\n-2,3\n",
        "Weekly report;\n;\nbore;depth\n1,5;1200,25\n-2;3\n",
        "Report\nLot,4711\nbore,depth\n1.5,1200.25\n-2,3\n",
        "# Exported: 1 May, 2025\n# Gauge 7\nbore,depth\n1.5,1200.25\n-2,3\n",
        "# bore,depth\n1.5,1200.25\n-2,3\n",
        "bore,depth\nmm,\u00b5m\n1.5,1200.25\n-2,3\n",
        "Report,\nbore,depth\n[furlong],-\n1.5,1200.25\n-2,3\n"
      })
  void everyFormGivesTheSameSamplesWithoutWarning(String text) {
    for (Table table : List.of(Table.file(text), Table.pipe(text))) {
      assertEquals(List.of("bore", "depth"), table.variables());
      assertEquals(List.of("1", "2"), table.labels());
      assertArrayEquals(ROWS, table.rows());
      assertEquals("", table.warnings());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMarkOverrulesTheOption(String charset) {
    byte[] bytes = ("\ufeff" + CLEAN.replace("bore", "Größe")).getBytes(Charset.forName(charset));
    Table table = Table.file(bytes, DEFAULT.withEncoding(Charset.forName("windows-1251")));
    assertEquals(List.of("Größe", "depth"), table.variables());
    assertArrayEquals(ROWS, table.rows());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16NeedsNoMark(String charset) {
    assertArrayEquals(ROWS, Table.file(CLEAN.getBytes(Charset.forName(charset)), DEFAULT).rows());
  }

  @Test
  void westernCodePageIsReadWithAWarning() {
    byte[] bytes = "Größe,T °C\n1,2\n".getBytes(Charset.forName("windows-1252"));
    Table table = Table.file(bytes, DEFAULT);
    assertEquals(List.of("Größe", "T °C"), table.variables());
    assertSays(table.warnings(), "line 1", "windows-1252", "--encoding");
    assertRefused(() -> Table.file(bytes, DEFAULT.withEncoding(UTF_8)), "not UTF-8");
  }

  @Test
  void otherCodePagesMustBeNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "lot,x\nA,1\nпартия,2\n".getBytes(cyrillic);
    assertRefused(() -> Table.file(bytes, DEFAULT), "line 3", "--encoding");
    assertEquals(
        List.of("A", "партия"), Table.file(bytes, DEFAULT.withEncoding(cyrillic)).labels());
  }

  @Test
  void laterCellSettlesTheDecimalMark() {
    assertArrayEquals(
        new double[][] {{1.234, 1}, {2.5, 2}}, Table.file("a\tb\n1,234\t1\n2,5\t2\n").rows());
    Table grouped = Table.file("a;b\n1.234;1\n2,5;2\n");
    assertArrayEquals(new double[][] {{1234, 1}, {2.5, 2}}, grouped.rows());
    assertSays(grouped.warnings(), "thousands", "line 2 (\"1.234\")");
  }

  @Test
  void ambiguousMarkIsRefusedOrReported() {
    String text = "a,b\n\"1,234\",1\n";
    assertRefused(() -> Table.file(text), "line 2", "\"1,234\"", "--decimal");
    assertEquals(1234, Table.file(text, DEFAULT.withDecimalMark('.')).rows()[0][0]);
    assertEquals(1.234, Table.file(text, DEFAULT.withDecimalMark(',')).rows()[0][0]);
    Table assumed = Table.file("a;b\n1,234;1\n");
    assertEquals(1.234, assumed.rows()[0][0]);
    assertSays(assumed.warnings(), "decimal mark", "--decimal");
  }

  @Test
  void mixedMarksAreRefused() {
    assertRefused(
        () -> Table.file("a;b\n1.5;1\n2,5;2\n"), "line 3", "\"2,5\"", "line 2", "--decimal");
  }

  @Test
  void optionsSettleWhatCannotBeFound() {
    assertArrayEquals(ROWS, Table.file(CLEAN.replace(',', '~'), DEFAULT.withDelimiter('~')).rows());
    assertArrayEquals(
        new double[][] {{1.5}}, Table.file("x\n1,5\n", DEFAULT.withDecimalMark(',')).rows());
  }

  @Test
  void namesMayHoldDelimitersAndLineBreaks() {
    assertEquals(
        List.of("bore, mm", "depth, mm"), Table.file("bore, mm;depth, mm\n1,5;2,5\n").variables());
    assertEquals(
        List.of("bore (mm)", "3\" gap"), Table.file("\"bore\n(mm)\",3\" gap\n1,2\n").variables());
  }

  @Test
  void detailsAndGroupNamesAboveTheHeaderAreNoted() {
    Table table = Table.file("Operator,Ann,\nLot,4711,\n,,\nSize,,Mass\na,b,c\n1,2,3\n");
    assertEquals(List.of("a", "b", "c"), table.variables());
    assertSays(table.notes(), "header is on line 5", "Operator");
  }

  @Test
  void numbersServeAsNamesWhenAskedFor() {
    Table table = Table.file("400,410\n0.5,0.25\n", DEFAULT.withColumns(List.of("410", "400")));
    assertArrayEquals(new double[][] {{0.25, 0.5}}, table.rows());
  }

  @Test
  void rowsThatAreNotDataAreLeftOutAndReported() {
    Table table =
        Table.file("lot,x,y\nMax,1,2\n,,\n# new tool\nlot,x,y\nB,3,4\nTotal,4,6\nMax,3,4\n");
    assertEquals(List.of("Max", "B"), table.labels());
    assertSays(table.warnings(), "1 row of empty cells", "line 3", "4 rows", "line 7 (\"Total\")");
  }
}
