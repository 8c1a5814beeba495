package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, as a user meets them. */
class CommandLineTest {
  private static final String KNOWN =
      "{\"format\": 1, \"variables\": [\"a\", \"b\"], \"mean\": [0, 0], \"covariance\": [[1, 0],"
          + " [0, 1]]}";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aSavedBaselineOrPlanGivesWhatTheDataDo() {
    Path baseline = folder.resolve("baseline.json");
    Path plan = folder.resolve("plan.json");
    String charts = " --chart mewmv --chart generalized-variance --rule runs --precision 0.1";
    assertEquals(0, Command.run("baseline {} -o {}", Examples.REFERENCE, baseline).exit());
    assertEquals(0, Command.run("design --baseline {} -o {}" + charts, baseline, plan).exit());
    JsonElement direct =
        Command.run("monitor {} --reference {} --json" + charts, Examples.NEW, Examples.REFERENCE)
            .json()
            .get("charts");
    assertEquals(
        direct,
        Command.run("monitor {} --baseline {} --json" + charts, Examples.NEW, baseline)
            .json()
            .get("charts"));
    assertEquals(
        direct,
        Command.run("monitor {} --plan {} --json", Examples.NEW, plan).json().get("charts"));
  }

  @Test
  void columnsAreMatchedByNameAndSignalsCountFromOne() throws IOException {
    Path known = file("known.json", KNOWN.replace("[[1, 0]", "[[4, 0]"));
    JsonObject json =
        Command.withInput(
                "lot,b,a\nL1,1,2\nL2,0,8\n", "monitor - --baseline {} --chart t2 --json", known)
            .json();
    assertEquals("[\"L1\",\"L2\"] [2]", json.get("labels") + " " + json.get("signals"));
    JsonObject component =
        json.getAsJsonArray("charts")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("components")
            .get(0)
            .getAsJsonObject();
    assertArrayEquals(new double[] {2, 16}, Shared.numbers(component.get("statistic")), 1e-12);
    assertEquals("[null,null]", component.get("lower").toString());
  }

  @Test
  void restartForgetsWhatLedToASignal() throws IOException {
    Path known = file("known.json", KNOWN);
    String words = "monitor - --baseline {} --chart mewma --json";
    String rows = "a,b\n12,0\n0,0\n0,0\n";
    assertEquals("[1,2,3]", Command.withInput(rows, words, known).json().get("signals").toString());
    assertEquals(
        "[1]",
        Command.withInput(rows, words + " --restart", known).json().get("signals").toString());
    assertEquals(3, Command.withInput(rows, words + " --fail-on-signal", known).exit());
  }

  @Test
  void aLabelCannotBecomeAFormula() throws IOException {
    String table =
        Command.withInput(
                "lot,a,b\n=1+1,0,0\n",
                "monitor - --baseline {} --chart t2 -o -",
                file("known.json", KNOWN))
            .out();
    assertTrue(table.contains("\n1,'=1+1,1,0,"), table);
  }

  @Test
  void aFailedRunLeavesAnOlderReportAsItWas() throws IOException {
    Path report = file("report.html", "older");
    Path data = file("data.csv", "a,b\n0,0\n1,oops\n");
    Command.run(
            "monitor {} --baseline {} --chart t2 --report {}",
            data,
            file("known.json", KNOWN),
            report)
        .assertRefused("line 3", "\"b\"", "oops");
    assertEquals("older", Files.readString(report));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(3, files.count());
    }
  }

  @Test
  void anOutputCannotReplaceAnInput() throws IOException {
    Path data = file("data.csv", "a,b\n0,0\n");
    Command.run("monitor {} --baseline {} -o {}", data, file("known.json", KNOWN), data)
        .assertRefused("already uses");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "baseline absent.csv | absent.csv",
        "design -p 3 -n 3 --chart lrt | n is 3 and p is 3",
        "design -p 2 --chart mewcm | did you mean",
        "design -p 2 --chart mewmc:lamda=0.1 | it takes lambda",
        "design -p 2 --chart mewmc:lambda=1.5 | lambda is 1.5; choose a number in (0, 1)",
        "design -p 2 --chart mewmc:lambda=0,2 | decimal points",
        "design -p 2 --arl0 1 | --arl0",
        "design -p 0 | it is 0",
        "design -p 2 --arl0 100 --alpha 0.01 | choose one",
        "design -p 2 --limits estimated | --reference-size",
        "design -p 2 --chart mewmc --limits textbook | prints no formula",
        "design -p 2 --chart t2 --lower 1 | leave it out",
        "arl -p 2 --chart t2 --shift correlation=1 | between -1 and 1",
        "arl -p 2 --chart t2 --shift mean:y=1 | no variable 'y'",
        "monitor data.csv | nothing to compare",
        "list mewmq | not installed",
        "desing | design"
      })
  void badUsageIsRefusedWithItsRemedy(String words, String message) {
    Command.run(words).assertRefused(message);
  }

  @Test
  void singularDataNameTheirColumns() {
    String rows = "a,b,c\n1,5,6\n2,3,5\n7,1,8\n4,4,8\n3,9,12\n";
    Command.withInput(rows, "baseline -")
        .assertRefused("'c' is a linear combination of 'a', 'b'", "--drop c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0, 0] | [0] | its length is 1",
        "[0, 1]] | [0.5, 1]] | symmetric",
        "[[1, 0], [0, 1]] | [[1, 2], [2, 1]] | not positive definite",
        "\"format\": 1 | \"format\": 99 | format",
        "[0, 0] | [0, \"x\"] | mean[2]",
        "]]} | ]] | known.json"
      })
  void aWrongBaselineIsRefused(String right, String wrong, String message) throws IOException {
    Command.run("design --baseline {}", file("known.json", KNOWN.replace(right, wrong)))
        .assertRefused(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"monitor", "baseline", "design", "arl", "list"})
  void helpHasAnExample(String command) {
    assertTrue(
        Command.run(command + " --help")
            .out()
            .contains("Examples:" + System.lineSeparator() + "  covarion " + command));
  }

  @Test
  void textbookLimitsSayWhatTheyReallyGive() {
    Command run = Command.run("design -p 2 -n 5 --chart lrt --limits textbook --json");
    assertTrue(run.err().contains("not once in 370"), run.err());
    assertTrue(Command.estimate(run.json(), "arl0").value() < 40);
  }
}
