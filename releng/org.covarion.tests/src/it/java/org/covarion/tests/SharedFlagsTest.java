package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A flag means the same in every command that has it. */
class SharedFlagsTest {
  private static final String TABLE = "\"a, mm\",b,c\n1,5,7\n2,3,1\n7,1,4\n4,4,9\n3,9,2\n5,2,2\n";

  @TempDir Path folder;

  @Test
  void aDashForATableIsStandardOutput() throws IOException {
    String compare = "compare -p 2 --chart t2 --shift mean=1 --precision 0.1 -o {}";
    Path file = folder.resolve("ranking.csv");
    Command.run(compare, file);
    assertEquals(Files.readString(file), Command.run(compare, "-").out());
    Command.run(compare + " --json", "-").assertRefused("--json has standard output too");
  }

  @Test
  void aDashNeverNamesAFile() {
    Command.run("design -p 2 --chart t2 -o -").assertRefused("standard output", "name a file");
    Command.run("baseline {} --report -", Examples.REFERENCE).assertRefused("standard output");
  }

  @Test
  void commasJoinShiftsInArlAsInCompare() {
    String arl = "arl -p 2 --chart t2 --precision 0.1 --json --shift sd=1.5";
    JsonElement joined = Command.run(arl + ",mean=1").json().get("arl");
    assertEquals(Command.run(arl + " --shift mean=1").json().get("arl"), joined);
    assertNotEquals(Command.run(arl).json().get("arl"), joined);
  }

  @Test
  void aNameWithACommaIsQuotedInEveryList() {
    assertEquals(List.of("a, mm", "c"), variables("--columns", "\"a, mm\",c"));
    assertEquals(List.of("b", "c"), variables("--drop", "\"a, mm\""));
  }

  @Test
  void theSeedReachesPhaseOne() {
    String baseline = "baseline {} -n 1 --estimator successive-differences --json --seed {}";
    assertNotEquals(
        Command.run(baseline, Examples.NEW, 1).json().get("charts"),
        Command.run(baseline, Examples.NEW, 2).json().get("charts"));
  }

  @Test
  void aPlanKeepsItsOwnSeed() throws IOException {
    Path baseline = folder.resolve("baseline.json");
    Path plan = folder.resolve("plan.json");
    Command.run("baseline {} -o {}", Examples.REFERENCE, baseline);
    Command.run(
        "design --baseline {} --chart t2 --limits known --seed 7654321 -o {}", baseline, plan);
    String monitor = "monitor {} --plan {} --seed {}";
    assertFalse(Command.run(monitor, Examples.NEW, plan, 7654321).err().contains("ignored"));
    assertTrue(Command.run(monitor, Examples.NEW, plan, 8).err().contains("were ignored"));

    Path page = folder.resolve("diagnosis.html");
    Command.run("diagnose {} --plan {} --report {}", Examples.NEW, plan, page);
    assertTrue(Files.readString(page).contains("7654321"));
  }

  private static List<String> variables(String option, String names) {
    return Command.withInput(TABLE, "baseline - --json {} {}", option, names)
        .json()
        .getAsJsonArray("variables")
        .asList()
        .stream()
        .map(JsonElement::getAsString)
        .toList();
  }
}
