package org.covarion.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Published data sets, which are plain enough to check against splitting at commas. */
class PublishedDataTest {
  @Test
  void everyDataSetIsReadWhole() throws IOException {
    Path folder = Path.of(System.getProperty("covarion.shared", "absent"), "data");
    assumeTrue(Files.isDirectory(folder));
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> file.toString().endsWith(".csv")).toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      check(file);
    }
  }

  private static void check(Path file) throws IOException {
    List<String[]> lines = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    int skip = lines.get(0)[0].equals("subgroup") ? 1 : 0;
    double[][] complete =
        lines.stream()
            .skip(1)
            .map(
                cells -> Arrays.stream(cells).skip(skip).mapToDouble(Double::parseDouble).toArray())
            .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
            .toArray(double[][]::new);
    long samples =
        skip == 0
            ? lines.size() - 1
            : lines.stream().skip(1).map(cells -> cells[0]).distinct().count();

    Table table = Table.drain(SampleReader.open(file, TableOptions.DEFAULT));
    assertEquals(
        Arrays.stream(lines.get(0)).skip(skip).toList(), table.variables(), file::toString);
    assertArrayEquals(complete, table.rows(), file::toString);
    assertEquals(samples, table.samples().size(), file::toString);
    assertEquals(complete.length == lines.size() - 1, table.warnings().isEmpty(), table::warnings);
  }
}
