package org.covarion.tests.formats;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.model.Subgroup;
import org.covarion.io.table.TableOptions;
import org.covarion.service.site.StreamSpec;
import org.covarion.tests.Examples;

/** The files that earlier releases wrote, and the simulated rows that they were made from. */
public final class Frozen {
  /** Where they are kept. */
  public static final Path FOLDER =
      Examples.ROOT.resolve("releng/org.covarion.tests/src/it/resources/formats");

  /** The lines of a table of x1, x2 and x3, whose spread rises after 160 of its 200 rows. */
  public static final List<String> LINES = text("rows.csv").lines().toList();

  private Frozen() {}

  /** Returns the text of a file. */
  public static String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  /** Returns the bytes of a file. */
  public static byte[] bytes(String name) {
    return assertDoesNotThrow(() -> Files.readAllBytes(FOLDER.resolve(name)));
  }

  /** Returns the first p values of a row, counted from 0. */
  public static double[] row(int index, int p) {
    return Stream.of(LINES.get(index + 1).split(","))
        .limit(p)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns some samples of n rows, counted from 0. */
  public static List<Subgroup> samples(int from, int to, int n, int p) {
    return IntStream.range(from, to)
        .mapToObj(
            i ->
                new Subgroup(
                    Integer.toString(i + 1),
                    IntStream.range(i * n, (i + 1) * n)
                        .mapToObj(j -> row(j, p))
                        .toArray(double[][]::new)))
        .toList();
  }

  /** Returns some rows, counted from 0, as a table that puts each four in a subgroup. */
  public static String lots(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> "L" + (i / 4 + 1) + "," + LINES.get(i + 1) + "\n")
        .collect(Collectors.joining("", "subgroup," + LINES.get(0) + "\n", ""));
  }

  /** Returns the settings of a stream that takes so many rows without ids as a sample. */
  public static StreamSpec stream(int size) {
    return new StreamSpec(
        "a",
        Path.of("plan.json"),
        TableOptions.DEFAULT,
        size,
        true,
        Optional.empty(),
        Optional.empty());
  }
}
