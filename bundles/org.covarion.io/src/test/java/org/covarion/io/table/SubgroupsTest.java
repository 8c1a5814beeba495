package org.covarion.io.table;

import static org.covarion.io.table.Table.assertRefused;
import static org.covarion.io.table.Table.assertSays;
import static org.covarion.io.table.TableOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How rows become samples, with and without gaps. */
class SubgroupsTest {
  private static final String UNEQUAL = "SubGroup,lot,x\n7,A,1\n7,A,5\n8,A,2\n9,B,6\n9,B,3\n";

  @Test
  void subgroupColumnIsTakenUnasked() {
    Table table = Table.file(UNEQUAL);
    assertEquals(List.of("x"), table.variables());
    assertEquals(List.of(2, 1, 2), table.sizes());
    assertEquals(List.of("7", "8", "9"), table.labels());
    assertSays(table.notes(), "\"SubGroup\"");
    assertEquals(
        List.of("A", "A", "B"), Table.file(UNEQUAL, DEFAULT.withLabelColumn("lot")).labels());
  }

  @Test
  void anotherColumnCanBeNamed() {
    Table table = Table.file(UNEQUAL, DEFAULT.withSubgroupColumn("LOT"));
    assertEquals(List.of("x"), table.variables());
    assertEquals(List.of(3, 2), table.sizes());
  }

  @Test
  void fixedSizeOverrulesTheColumnAndReportsAShortEnd() {
    Table table = Table.file("subgroup,x\n1,4\n1,2\n1,7\n", DEFAULT.withSubgroupSize(2));
    assertEquals(List.of("x"), table.variables());
    assertEquals(List.of(2, 1), table.sizes());
    assertEquals(List.of("1", "2"), table.labels());
    assertSays(table.warnings(), "only 1 of its 2");
  }

  @Test
  void returningIdBeginsANewSubgroup() {
    Table table = Table.file("subgroup,x\na,1\nb,2\na,3\n");
    assertEquals(List.of("a", "b", "a"), table.labels());
    assertSays(table.warnings(), "came back", "line 4 (\"a\")");
  }

  @Test
  void idMayBeGivenOnItsFirstRowOnly() {
    Table table = Table.file("subgroup,x\n1,1\n,2\nNA,9\n2,3\n,4\n");
    assertEquals(List.of(2, 2), table.sizes());
    assertSays(table.warnings(), "joined", "line 3, line 6", "line 4 (\"subgroup\")");
    assertRefused(() -> Table.file("subgroup,x\n,1\n"), "line 2", "no subgroup");
  }

  @Test
  void wholeIdMayHaveAPoint() {
    assertEquals(List.of("1", "2"), Table.file("subgroup,x\n1.0,4\n1,2\n2.0,7\n").labels());
  }

  @Test
  void oneRowIsEnough() {
    assertArrayEquals(new double[][] {{1}}, Table.file("x\n1").rows());
    assertEquals(List.of(1), Table.file("subgroup,x\n1,2").sizes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", " ", "NA", "N/A", "n/a", "NaN", "nan", "null", "NULL", "None", "#N/A", "-", "*", ".",
        "?"
      })
  void missingCellCostsItsRowButNotItsNumber(String cell) {
    String text = "a,b\n1," + cell + "\n2,3\n";
    for (Table table : List.of(Table.file(text), Table.pipe(text))) {
      assertEquals(List.of("a", "b"), table.variables());
      assertEquals(List.of(0, 1), table.sizes());
      assertEquals(List.of("1", "2"), table.labels());
      assertSays(table.warnings(), "1 row with missing cells", "line 2 (\"b\")");
    }
    assertRefused(
        () -> Table.file(text, DEFAULT.withMissing(MissingCells.FAIL)),
        "line 2",
        "column \"b\"",
        "--missing");
  }

  @Test
  void gapsDoNotShiftFixedSubgroups() {
    Table table = Table.file("a,b\nNA,NA\n1,NA\n5,2\n,3\n7,4\n2,5\n", DEFAULT.withSubgroupSize(2));
    assertEquals(List.of(0, 1, 2), table.sizes());
  }

  @Test
  void textIsReportedEvenInARowWithAGap() {
    assertRefused(() -> Table.file("a,b\n1,2\nNA,oops\n"), "line 3", "oops");
  }

  @Test
  void warningsStaySmall() {
    String warnings =
        Table.file("subgroup,a,b\n0,1,2\n" + "1,NA,2\n2,NA,3\n".repeat(10_000)).warnings();
    assertSays(warnings, "20,000 rows with missing cells", "19,998 subgroup ids");
    assertTrue(warnings.length() < 600, warnings);
  }
}
