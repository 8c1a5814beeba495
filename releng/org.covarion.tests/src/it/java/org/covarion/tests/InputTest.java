package org.covarion.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them, from the command line. */
class InputTest {
  private static final String CLEAN =
      """
      date,Température,pressure
      2024-03-11,21.5,1203.5
      2024-03-12,22.25,1187.25
      2024-03-13,20.75,1210.5
      2024-03-14,23.5,1179.75
      2024-03-15,21.25,1195.5
      2024-03-16,22.5,1201.25
      2024-03-17,21.75,1190.5
      2024-03-18,20.5,1214.75
      """;

  private static final String KNOWN =
      """
      {"format": 1, "variables": ["a", "b"],
       "mean": [0, 0], "covariance": [[1, 0], [0, 1]]}
      """;

  @TempDir Path folder;

  static Stream<Arguments> savedForms() throws IOException {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    // The workbook was written by XlsxWriter, with a sheet of notes, a title, units and formulas.
    Path workbook =
        Examples.ROOT.resolve("releng/org.covarion.tests/src/it/resources/input/oven.xlsx");
    return Stream.of(
        Arguments.of("workbook", Files.readAllBytes(workbook)),
        form("tabs", CLEAN.replace(',', '\t'), "UTF-8"),
        form("byte-order mark", "\ufeff" + CLEAN, "UTF-8"),
        form("Excel's Unicode text", "\ufeff" + CLEAN.replace(',', '\t'), "UTF-16LE"),
        form("UTF-16 with no mark", CLEAN, "UTF-16BE"),
        form("code page", CLEAN, "windows-1252"),
        form("decimal commas", european, "UTF-8"),
        form("thousands", CLEAN.replaceAll(",1(\\d{3}\\.\\d+)", ",\"1,$1\""), "UTF-8"),
        form("European thousands", european.replaceAll(";1(\\d{3})", ";1.$1"), "UTF-8"),
        form("title and units", "Oven log\n\n" + CLEAN.replaceFirst("\n", "\n,°C,hPa\n"), "UTF-8"),
        form("blank rows", CLEAN.replace("\n", "\n\n") + ",,\n", "UTF-8"),
        form("CR LF", CLEAN.replace("\n", "\r\n"), "UTF-8"),
        form("CR", CLEAN.replace('\n', '\r'), "UTF-8"),
        form("dotted dates", CLEAN.replaceAll("2024-03-(\\d+)", "$1.03.2024"), "UTF-8"),
        form("worded dates", CLEAN.replaceAll("2024-03-(\\d+)", "\"Mar $1, 2024\""), "UTF-8"),
        form("spaces and case", CLEAN.toUpperCase(Locale.ROOT).replace(",", " , "), "UTF-8"));
  }

  private static Arguments form(String name, String text, String charset) {
    return Arguments.of(name, text.getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedForms")
  void savedFormGivesWhatTheCleanOneDoesInEitherPhase(String name, byte[] bytes)
      throws IOException {
    Path clean = file("clean.csv", CLEAN);
    Path saved = Files.write(folder.resolve("saved"), bytes);
    JsonElement expected = monitor(clean, clean).get("charts");
    assertEquals(expected, monitor(saved, clean).get("charts"));
    assertEquals(expected, monitor(clean, saved).get("charts"));
  }

  @Test
  void ambiguousFilesNameTheCauseAndTheOptionSettlesIt() throws IOException {
    Path commas = file("commas.tsv", "a\tb\n1,203\t5\n1,187\t7\n1,210\t4\n1,200\t8\n");
    Command.run("baseline {}", commas).assertRefused("1,203", "--decimal");
    assertEquals(1.2, mean("baseline {} --decimal , --json", commas)[0], 1e-12);
    assertEquals(1200, mean("baseline {} --decimal . --json", commas)[0], 1e-9);

    Path cyrillic = folder.resolve("cyrillic.csv");
    Files.writeString(
        cyrillic, CLEAN.replace("Température", "Температура"), Charset.forName("windows-1251"));
    Command.run("baseline {}", cyrillic).assertRefused("--encoding");
    assertTrue(
        Command.run("baseline {} --encoding windows-1251", cyrillic).out().contains("Температура"));
  }

  @Test
  void stampsLotsTextAndCountersAreNotMonitoredAndNotesSaySo() throws IOException {
    StringBuilder table = new StringBuilder("n,when,lot,tool,a,b\n");
    Random random = new Random(1);
    for (int i = 1; i <= 30; i++) {
      table.append(
          "%s,2024-03-11 08:%s,%s,left,%s,%s\n"
              .formatted(i, 10 + i, 4700 + i / 3, random.nextGaussian(), random.nextGaussian()));
    }
    Path old = file("old.csv", table.toString());
    Path fresh = file("new.csv", "b,when,a\n0,2024-03-12 09:00,0\n0,2024-03-12 09:01,50\n");
    JsonObject json = monitor(fresh, old);
    assertEquals("[\"a\",\"b\"]", json.get("variables").toString());
    String out = Command.run("monitor {} --reference {} --chart t2", fresh, old).out();
    assertTrue(out.contains("the first is 2024-03-12 09:01."), out);
    assertTrue(out.contains("In " + old + ", columns \"n\", \"lot\" were taken as numbering"), out);
    assertTrue(out.contains("In " + old + ", samples are labelled by column \"when\"."), out);
  }

  @Test
  void variableThatIsAbsentIsNeverTakenByPosition() throws IOException {
    Command.run(
            "monitor {} --baseline {}", file("new.csv", "a,c\n1,2\n"), file("known.json", KNOWN))
        .assertRefused("no column for the baseline's \"b\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"subgroup,develop_cd,etch_cd\nL9,0.9,0.7", "develop_cd,etch_cd\n0.9,0.7\n"})
  void oneRowIsScoredWithTheDefaultCharts(String table) throws IOException {
    JsonObject json =
        Command.run(
                "monitor {} --reference {} --precision 0.1 --json",
                file("one.csv", table),
                Examples.REFERENCE)
            .json();
    assertEquals("[1]", json.get("signals").toString());
  }

  @Test
  void unequalSubgroupsAreWeightedInPhaseOne() throws IOException {
    Path table = file("lots.csv", "subgroup,x\nA,1\nA,2\nA,6\nB,10\nC,3\nC,5\n");
    JsonObject json = Command.run("baseline {} --json", table).json();
    assertEquals(27 / 6.0, Shared.numbers(json.get("mean"))[0], 1e-12);
    assertEquals((14 + 0 + 2) / 3.0, Shared.matrix(json.get("covariance"))[0][0], 1e-12);
  }

  @Test
  void subgroupOfOneAndOneStillFillingGetTheirOwnLimits() throws IOException {
    Path table =
        file(
            "lots.csv",
            "subgroup,a,b\n1,1,0\n1,0,1\n1,2,2\n2,3,4\n3,0,0\n3,1,0\n3,0,1\n4,1,1\n4,3,1\n");
    String words = "monitor {} --baseline {} --alpha 0.01 --json --chart ";
    Path known = file("known.json", KNOWN);
    JsonObject t2 = Command.run(words + "t2", table, known).json();
    assertArrayEquals(new double[] {6, 25, 2 / 3.0, 10}, series(t2, "statistic"), 1e-12);
    Arrays.stream(series(t2, "upper")).forEach(h -> assertEquals(-2 * Math.log(0.01), h, 1e-6));

    double[] limits =
        series(
            Command.run(words + "xbar-bonferroni --precision 0.1", table, known).json(), "upper");
    // Each size has its own simulation, in which 10% in the ARL is about 1.2% in the limit.
    double tolerance = 4 * Math.sqrt(2) * 0.012;
    assertEquals(1, limits[1] / limits[0] / Math.sqrt(3), tolerance);
    assertEquals(1, limits[3] / limits[0] / Math.sqrt(1.5), tolerance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "NaN", "n/a", "#N/A", "null", "-", "?"})
  void missingCellIsReportedInEitherPhaseOrRefused(String cell) throws IOException {
    Path gap = file("gap.csv", CLEAN.replace("20.75", cell));
    String said = "1 row with missing cells was left out: line 4 (\"Température\").";
    Command phaseOne = Command.run("baseline {} --json", gap);
    assertEquals((174 - 20.75) / 7, Shared.numbers(phaseOne.json().get("mean"))[0], 1e-12);
    assertTrue(phaseOne.err().contains(said), phaseOne.err());

    Command phaseTwo =
        Command.run("monitor {} --reference {} --chart t2 --json", gap, file("clean.csv", CLEAN));
    assertTrue(Double.isNaN(series(phaseTwo.json(), "statistic")[2]));
    assertTrue(phaseTwo.err().contains(said), phaseTwo.err());
    Command.run("baseline {} --missing fail", gap).assertRefused("line 4", "Température");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,c 1,5,7 2,3,7 7,1,7 4,4,7 3,9,7 | 'c' | --drop c",
        "a,b,c 1,5,6 2,3,5 7,1,8 4,4,8 3,9,12 | 'a', 'b' | --drop c",
        "a,b,c,d,e 1,5,6,2,8 2,3,1,9,3 7,1,8,4,4 4,4,2,1,9 | 5 variables | --estimator shrinkage"
      },
      quoteCharacter = '`')
  void wayOutOfTableThatCannotBeFittedWorks(String rows, String cause, String option)
      throws IOException {
    Path table = file("table.csv", rows.replace(' ', '\n'));
    Command.run("baseline {}", table).assertRefused(cause, option);
    Command.run("baseline {} --json " + option, table).json();
  }

  /** The rows are every combination of two signs and five steps, so that the moments are exact. */
  @Test
  void hundredThousandRowsOfWildScalesAndOffsetsGiveExactMoments() throws IOException {
    int rows = 100_000;
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      int sign = i % 2 * 2 - 1;
      int other = i / 2 % 2 * 2 - 1;
      lines.add(sign + "e-9," + (sign + other) + "e6," + (1_000_000_000_000L + i % 5));
    }
    Collections.shuffle(lines, new Random(3));
    Path table = file("long.csv", "tiny,huge,offset\n" + String.join("\n", lines));
    JsonObject json = Command.run("baseline {} --json", table).json();
    double[][] covariance = Shared.matrix(json.get("covariance"));
    double bessel = rows / (rows - 1.0);
    assertEquals(1e12 + 2, Shared.numbers(json.get("mean"))[2], 1e-3);
    assertEquals(bessel, covariance[0][0] / 1e-18, 1e-9);
    assertEquals(bessel, covariance[0][1] / 1e-3, 1e-9);
    assertEquals(bessel, covariance[1][1] / 2e12, 1e-9);
    assertEquals(bessel, covariance[2][2] / 2, 1e-9);
  }

  @Test
  void tablePastALimitIsRefusedWithTheLimit() throws IOException {
    String names = IntStream.range(0, 5001).mapToObj(k -> "v" + k).collect(Collectors.joining(","));
    Command.run("baseline {}", file("wide.csv", names + "\n" + "1,".repeat(5000) + "1\n"))
        .assertRefused("5,000");
    Command.run("baseline {}", file("line.csv", "a,b\n" + "9".repeat(1_000_001)))
        .assertRefused("1,000,000");

    Path workbook = folder.resolve("swollen.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(workbook))) {
      for (String part : List.of("[Content_Types].xml", "xl/workbook.xml")) {
        zip.putNextEntry(new ZipEntry(part));
        zip.write(("<a>" + " ".repeat(11_000_000) + "</a>").getBytes(UTF_8));
      }
    }
    Command.run("baseline {}", workbook).assertRefused("unpacks to more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=A1", "+A1", "-A1", "@A1"})
  void noLabelBecomesFormula(String label) throws IOException {
    Path table = file("new.csv", "lot,a,b\n" + label + ",0,0\n");
    String out =
        Command.run("monitor {} --baseline {} --chart t2 -o -", table, file("known.json", KNOWN))
            .out();
    assertTrue(out.contains("\n1,'" + label + ","), out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void typedBaselineMayHaveByteOrderMarkAndAnyLineEnds(String charset) throws IOException {
    Path known = folder.resolve("known.json");
    Files.writeString(known, "\ufeff" + KNOWN.replace("\n", "\r\n"), Charset.forName(charset));
    JsonObject json =
        Command.run(
                "monitor {} --baseline {} --chart t2 --json", file("new.csv", "A,B\n3,4"), known)
            .json();
    assertEquals(25, series(json, "statistic")[0], 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[0, 0] | [0, 0,] | a comma comes before a closing bracket",
        "]]} | ]], } | a comma comes before a closing bracket",
        "\"mean\" | /* mm */ \"mean\" | line 2 column 3: JSON has no comments",
        "\"a\" | 'a' | no other quotes",
        "\"a\" | “a” | no other quotes",
        "[0, 0] | [0, NaN] | no NaN",
        "[0, 0] | [0, -.5] | write 0.5",
        "[0, 0] | [0, \"0\"] | without quotes",
        "0], \"cov | 0] \"cov | near \"\"covariance"
      })
  void slipInTypedBaselineIsNamed(String right, String wrong, String message) throws IOException {
    Command.run("design --baseline {}", file("known.json", KNOWN.replace(right, wrong)))
        .assertRefused(message);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonObject monitor(Path data, Path reference) {
    return Command.run("monitor {} --reference {} --chart t2 --json", data, reference).json();
  }

  private static double[] mean(String words, Path table) {
    return Shared.numbers(Command.run(words, table).json().get("mean"));
  }

  private static double[] series(JsonObject monitor, String name) {
    JsonObject chart = monitor.getAsJsonArray("charts").get(0).getAsJsonObject();
    return Shared.numbers(chart.getAsJsonArray("components").get(0).getAsJsonObject().get(name));
  }
}
