package org.covarion.io.table;

import static org.covarion.io.table.Table.assertRefused;
import static org.covarion.io.table.TableOptions.DEFAULT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that cannot be read, and what is said about it. */
class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          '' => empty
          '/ /' => empty
          a,b/ => no rows
          a,b/mm,mm/ => no rows
          1,2/3,4/ => line 1: there is no header
          A,2/B,4/ => line 1: there is no header
          Report/1,2,3/ => line 2: the row has 3 cells
          a,b, A/1,2,3/ => columns 1 and 3 are both named
          a,,c/1,2,3/ => column 2 holds numbers but has no name
          a,b/1,2/3/4,5/ => line 3: the row has 1 cell
          a,b/1,5,2,5/ => line 2: the row has 4 cells
          x,lot/1,"A/2,B/3,C/ => line 2: a quotation mark is opened and never closed
          x,lot/1,A/2,"B => line 3: a quotation mark is opened and never closed
          x, "lot"/1, "A/2, B/ => line 2: a quotation mark
          x,lot/1,"A/2,"B"/ => line 2: a quotation mark is not closed
          a,b/1,2/3,Infinity/ => line 3, column "b": "Infinity" is not a finite number
          a,b/1,-inf/ => line 2, column "b": "-inf" is not a finite number
          a,b/1,1e999/ => "1e999" is not a finite number
          a,b/1,2/3,x/ => line 3, column "b": "x" is not a number
          a,b/red,blue/ => no column holds measurements
          """)
  void faultIsNamedWithItsPlace(String lines, String message) {
    String text = lines.replace('/', '\n');
    assertRefused(() -> Table.file(text), ".csv", message);
    assertRefused(() -> Table.pipe(text), "input", message);
  }

  @Test
  void pathMustBeAFile(@TempDir Path folder) {
    assertRefused(() -> SampleReader.open(folder, DEFAULT), "directory");
    assertRefused(
        () -> SampleReader.open(folder.resolve("x.csv"), DEFAULT), "x.csv", "no such file");
  }

  @Test
  void failureToReadIsBadInput() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("device not ready");
          }
        };
    assertRefused(() -> SampleReader.open(broken, "gauge", DEFAULT), "gauge", "device not ready");
  }

  @ParameterizedTest
  @CsvSource({
    "d0cf11e0a1b1, .xls",
    "1f8b0800, gzip",
    "616263000102, not plain text",
    "504b03040000, damaged"
  })
  void otherFormatsAreNamed(String hex, String message) {
    assertRefused(() -> Table.file(HexFormat.of().parseHex(hex), DEFAULT), message);
  }

  @Test
  void messagesShowNoControlCharacters() {
    assertRefused(() -> Table.file("a,b\n1,2\n3,x\u001b[2J\n"), "\"x?[2J\"");
  }

  @Test
  void badOptionsAreRefused() {
    assertRefused(() -> DEFAULT.withSubgroupSize(0), "--subgroup-size");
    assertRefused(() -> DEFAULT.withDelimiter('"'), "--delimiter");
    assertRefused(() -> DEFAULT.withDecimalMark(';'), "--decimal");
    assertRefused(
        () -> Table.file("g,x\n1,2\n", DEFAULT.withSubgroupColumn("g").withSubgroupSize(2)),
        "one or the other");
    assertRefused(
        () -> Table.file("g,x\n1,2\n", DEFAULT.withLabelColumn("h")), "--label", "\"g\", \"x\"");
  }

  @Test
  void limitsAreEnforced() {
    assertRefused(() -> Table.file(wide(5_001)), "5,001 variables", "5,000");
    assertRefused(() -> Table.file(wide(16_385)), "16,384 cells");
    assertRefused(() -> Table.file("a,b\n1,2\n" + "9".repeat(1_000_001)), "line 3", "1,000,000");
    assertRefused(
        () -> Table.file("a,b\n1,2\n\"" + "3,4\n".repeat(600_000)), "line 3", "quotation");
    assertRefused(() -> Table.file(wide(100), DEFAULT.withSubgroupSize(100_001)), "100,000 rows");
    assertRefused(() -> Table.file("subgroup,x\n" + "1,2\n".repeat(1_000_001)), "1,000,000 rows");
  }

  private static String wide(int columns) {
    return IntStream.range(0, columns).mapToObj(j -> "v" + j).collect(Collectors.joining(","))
        + "\n"
        + "1,".repeat(columns - 1)
        + "1\n";
  }
}
