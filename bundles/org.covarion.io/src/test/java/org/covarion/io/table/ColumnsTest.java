package org.covarion.io.table;

import static org.covarion.io.table.Table.assertRefused;
import static org.covarion.io.table.Table.assertSays;
import static org.covarion.io.table.TableOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns are monitored, and which name the samples. */
class ColumnsTest {
  private static String table(String name, int rows, IntFunction<Object> cell) {
    return IntStream.range(0, rows)
        .mapToObj(i -> cell.apply(i) + "," + (i * i % 7) + ".5\n")
        .collect(Collectors.joining("", name + ",x\n", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Unnamed: 0",
        "#",
        "id",
        "Sample",
        "LOT",
        "time",
        "Time (s)",
        "partNo",
        "batch_id",
        "Serial number",
        "date"
      })
  void numberingIsALabelAndTheChoiceIsNoted(String name) {
    String text = table(name, 3, i -> 101 + 3 * i);
    for (Table table : List.of(Table.file(text), Table.pipe(text))) {
      assertEquals(List.of("x"), table.variables());
      assertEquals(List.of("101", "104", "107"), table.labels());
      assertSays(table.notes(), "not monitored", "--columns");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID",
        "NO",
        "time",
        "index",
        "Sn",
        "Na",
        "t",
        "cycle time",
        "acid number",
        "sample mass",
        "yield per batch"
      })
  void measurementWithASuspiciousNameIsKept(String name) {
    assertEquals(List.of(name, "x"), Table.file(table(name, 12, i -> 7.25 - i % 2)).variables());
  }

  @Test
  void wholeInnerDiameterIsKeptBesideTheOuter() {
    assertEquals(List.of("ID", "OD"), Table.file("ID,OD\n1201,1502\n").variables());
  }

  @Test
  void counterIsKnownByItsValues() {
    assertEquals(List.of("x"), Table.file(table("k", 5, i -> i + 1)).variables());
    assertEquals(List.of("x"), Table.file(table("k", 12, i -> 30 + 0.5 * i)).variables());
    assertEquals(List.of("x"), Table.file(table("k", 12, i -> i % 4 + 1)).variables());
    assertEquals(List.of("x"), Table.file(table("k", 12, i -> 1_700_000_000 + i * i)).variables());
    assertEquals(List.of("k", "x"), Table.file(table("k", 3, i -> i + 1)).variables());
    assertEquals(List.of("k", "x"), Table.file(table("k", 12, i -> i % 2)).variables());
    assertEquals(List.of("k", "x"), Table.file(table("k", 12, i -> 5)).variables());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-03-01",
        "01/03/2025",
        "1.3.2025",
        "1 Mar 2025",
        "2025-03-01T08:00:00Z",
        "3/1/25 8:00 AM",
        "08:00",
        "L-17",
        "12A"
      })
  void datesAndTextAreLabelsAsTheyAreSpelled(String cell) {
    Table table = Table.file("x,when\n1.5," + cell + "\n");
    assertEquals(List.of("x"), table.variables());
    assertEquals(List.of(cell), table.labels());
  }

  @Test
  void bestColumnLabelsUnlessOneIsNamed() {
    String text =
        "remarks,result,lot,day,clock,x\n"
            + "ok,pass,A,2025-03-01,08:00,1\n"
            + "5,fail,B,2025-03-01,09:00,2\n";
    assertEquals(List.of("2025-03-01 08:00", "2025-03-01 09:00"), Table.file(text).labels());
    assertEquals(List.of("A", "B"), Table.file(text, DEFAULT.withLabelColumn(" Lot")).labels());
    assertEquals(List.of("7", "9"), Table.file("result,lot,x\npass,7,1\nfail,9,2\n").labels());
  }

  @ParameterizedTest
  @ValueSource(strings = {"oops", "1.2.3", "12 mm", "<0.1", "1d", "0x1p3", "1²", "#DIV/0!"})
  void badCellInTheFirstRowNeverMakesALabel(String cell) {
    String text = "a,b\n1," + cell + "\n2,3.5\n";
    assertRefused(() -> Table.file(text), "line 2", "column \"b\"", cell, "--columns");
    assertRefused(() -> Table.pipe(text), "line 2", "column \"b\"", cell, "--columns");
  }

  @Test
  void wholeFirstRowOfTextIsNoUnitRow() {
    assertRefused(() -> Table.file("a,b\nERR,ERR\n1,2\n"), "line 2", "\"ERR\"");
  }

  @Test
  void numberFarDownATextColumnIsNoticed() {
    assertRefused(
        () -> Table.file(table("a", 1500, i -> i < 1400 ? "off" : 2.5)), "line 2", "line 1402");
  }

  @Test
  void columnOfNumbersWithUnitsIsRefused() {
    assertRefused(() -> Table.file("a,b\n1,2.5 mm\n2,3.5 mm\n"), "\"2.5 mm\"", "number alone");
  }

  @Test
  void numberingThatTurnsOutMeasuredIsReported() {
    assertSays(
        Table.pipe("time,x\n12.5,1\n11.5,2\n").warnings(), "\"time\"", "line 3", "--columns");
    assertSays(
        Table.file(table("exhaust NO", 12, i -> 400 + 5 * i % 13)).warnings(),
        "no order",
        "exhaust NO");
    assertSays(Table.pipe("id,x\n12,1\n11.5,2\n").warnings(), "\"id\"", "line 3");
  }

  @Test
  void emptyColumnIsReported() {
    Table table = Table.file("a,b,c\n1,,2\n3,,4\n");
    assertEquals(List.of("a", "c"), table.variables());
    assertSays(table.warnings(), "was empty", "\"b\"");
  }

  @Test
  void columnsAreTakenAsAsked() {
    Table table = Table.file("id,a,b\n1,2,oops\n", DEFAULT.withColumns(List.of("A", "id")));
    assertEquals(List.of("a", "id"), table.variables());
    assertArrayEquals(new double[][] {{2, 1}}, table.rows());
    assertRefused(
        () -> Table.file("a,b\n1,2\n", DEFAULT.withColumns(List.of("c"))),
        "\"c\"",
        "--columns",
        "\"a\", \"b\"");
    assertRefused(() -> Table.file("a,b\n1,2\n", DEFAULT.withColumns(List.of("a", "A"))), "twice");
  }

  @Test
  void baselineVariablesAreMatchedByName() {
    TableOptions options = DEFAULT.expecting(List.of("Bore", "Depth"));
    Table table = Table.file(" DEPTH ,mass,bore\n1,2.5,3\n", options);
    assertEquals(List.of("Bore", "Depth"), table.variables());
    assertArrayEquals(new double[][] {{3, 1}}, table.rows());
    assertSays(table.notes(), "ignored", "\"mass\"");
    assertRefused(
        () -> Table.file("bore,width\n1,2\n", options), "\"Depth\"", "\"bore\", \"width\"");
    assertSays(
        Table.file("depth,mass,bore\n1,2,3\n", options.withColumns(List.of("mass"))).warnings(),
        "--columns",
        "\"mass\"");
  }
}
