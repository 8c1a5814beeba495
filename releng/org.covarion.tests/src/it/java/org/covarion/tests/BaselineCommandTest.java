package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the baseline command shows beside the estimates. */
class BaselineCommandTest {
  @TempDir Path folder;

  @Test
  void checksAreListedInTextAndInJson() {
    Command text = Command.run("baseline {} --exclude 10,20", Shared.file("ryan.csv"));
    assertTrue(text.out().contains("FAILED  Phase I is small: with 18 samples"), text.out());
    assertTrue(text.out().contains(" 18 samples"), text.out());
    assertFalse(text.out().contains(" 20 samples") || text.err().contains("is small"));

    JsonObject json = Command.run("baseline {} --json", Examples.REFERENCE).json();
    List<String> passed = new ArrayList<>();
    for (JsonElement each : json.getAsJsonArray("checks")) {
      JsonObject check = each.getAsJsonObject();
      if (check.get("passed").getAsBoolean() && check.get("remedy").isJsonNull()) {
        passed.add(check.get("topic").getAsString());
      }
    }
    assertEquals(
        "autocorrelation within-subgroups between-subgroups normality resolution conditioning size",
        String.join(" ", passed));
  }

  @Test
  void failedCheckIsWarnedOfUnlessPrefilterMendsIt() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("a,b\n");
    double level = 0;
    for (int i = 0; i < 300; i++) {
      level = 0.8 * level + random.nextGaussian();
      rows.append(level).append(',').append(random.nextGaussian()).append('\n');
    }
    String words = "baseline - --test t2 --json --report {} --prefilter ";
    Path report = folder.resolve("phase1.html");
    JsonObject plain = Command.withInput(rows.toString(), words + "none", report).json();
    assertTrue(plain.get("warnings").toString().contains("are autocorrelated"));

    JsonObject filtered = Command.withInput(rows.toString(), words + "var", report).json();
    assertFalse(filtered.toString().contains("are autocorrelated"));
    String page = Files.readString(report);
    assertTrue(page.contains("The ellipse is the limit of") && page.contains("of its residuals"));
  }

  @Test
  void reportDrawsTheSamplesLeftOutBesideTheEllipseOfTheTest() throws IOException {
    Path report = folder.resolve("phase1.html");
    Command.run(
            "baseline {} --test t2 --exclude 10,20 --json --report {}",
            Shared.file("ryan.csv"),
            report)
        .json();
    String page = Files.readString(report);
    assertTrue(page.contains("The ellipse is the limit of Phase I T²."));
    assertTrue(page.contains("class=\"label\">10<") && page.contains("class=\"label\">20<"));
  }
}
