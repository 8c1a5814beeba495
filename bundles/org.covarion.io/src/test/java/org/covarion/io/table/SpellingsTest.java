package org.covarion.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's short cuts give what the long way would. */
class SpellingsTest {
  @Test
  void numbersHaveTheBitsThatTheJdkGives() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> cells =
        new ArrayList<>(List.of("0.5", "-0", "-0.0", "+.5", "5.", "9007199254740993"));
    while (cells.size() < 20_000) {
      StringBuilder cell = new StringBuilder();
      random.ints(random.nextInt(1, 22), 0, 10).forEach(cell::append);
      cell.insert(random.nextInt(cell.length() + 1), '.')
          .insert(0, random.nextBoolean() ? "-" : "");
      cells.add(cell + (random.nextInt(5) == 0 ? "e" + random.nextInt(-30, 30) : ""));
    }
    double[] expected = cells.stream().mapToDouble(Double::parseDouble).toArray();
    String text = "lot;x\na;" + String.join("\na;", cells);
    for (String form : List.of(text, text.replace('.', ','))) {
      double[][] rows = Table.file(form).rows();
      assertArrayEquals(expected, Arrays.stream(rows).mapToDouble(row -> row[0]).toArray());
    }
  }

  /** Rows with quotes and rows without take different paths, which must keep in step. */
  @ParameterizedTest
  @ValueSource(strings = {",", " , "})
  void quotedAndPlainRowsKeepTheirOrderAndTheirLines(String gap) {
    SplittableRandom random = new SplittableRandom(2);
    StringBuilder text = new StringBuilder("\"lot\"" + gap + "\"x\"\n");
    List<String> labels = new ArrayList<>();
    for (int k = 0; k < 5000; k++) {
      String label = "L" + k + "a".repeat(k % 1000 == 999 ? 70_000 : random.nextInt(30));
      int form = random.nextInt(4);
      label += form == 0 ? ",\n\"b" : "";
      labels.add(label);
      text.append(form < 2 ? '"' + label.replace("\"", "\"\"") + '"' : label).append(gap);
      text.append(random.nextInt(4) == 0 ? "\"" + k + ".5\"" : k + ".5");
      text.append(random.nextBoolean() ? "\n" : "\r\n");
    }
    TableOptions options = TableOptions.DEFAULT.expecting(List.of("x"));
    Table table = Table.file(text.toString(), options);
    assertEquals(labels, table.labels());
    assertEquals(4999.5, table.rows()[4999][0]);
    long line = text.chars().filter(c -> c == '\n').count() + 1;
    Table.assertRefused(() -> Table.file(text + "L,oops\n", options), "line " + line + ",", "oops");
    Table.assertRefused(
        () -> Table.file(text + "\"L,1\nM,2\n", options), "line " + line + ":", "never closed");
  }
}
