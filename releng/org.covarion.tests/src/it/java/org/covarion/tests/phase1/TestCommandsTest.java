package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Command;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Phase I tests as users meet them. */
class TestCommandsTest {
  private static final Baseline PROCESS = Naive.correlated(2);

  private static Command baseline(List<Subgroup> samples, String options) {
    return Command.withInput(Trials.csv(samples), "baseline - --json " + options);
  }

  /** Returns in-control samples, then shifted ones, then in-control ones again. */
  private static List<Subgroup> changed(int n, int before, String shift, int during, int after) {
    List<Subgroup> samples = new ArrayList<>(Naive.samples(PROCESS, before, n, 1));
    samples.addAll(Naive.samples(Naive.shifted(PROCESS, shift), during, n, 2));
    samples.addAll(Naive.samples(PROCESS, after, n, 3));
    return samples;
  }

  private static JsonArray series(JsonObject document, String name) {
    JsonObject chart = document.getAsJsonArray("charts").get(0).getAsJsonObject();
    return chart.getAsJsonArray("components").get(0).getAsJsonObject().getAsJsonArray(name);
  }

  @Test
  void mcdUnmasksTheOutliersOfHbkAndCleaningRemovesJustThose() {
    String command = "baseline {} --columns x1,x2,x3 --estimator mcd --clean --json";
    JsonObject result = Command.run(command, Shared.file("hbk.csv")).json();
    assertEquals("[1,2,3,4,5,6,7,8,9,10,11,12,13,14]", result.get("excluded").toString());
    assertFalse(result.toString().contains("in round 2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"generalized-variance", "lrt", "gini", "alt-norm"})
  void aWideSubgroupIsCleanedAway(String test) {
    JsonObject result = baseline(changed(20, 6, "sd=8", 1, 3), "--clean --test " + test).json();
    assertEquals("[7]", result.get("excluded").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sullivan-woodall", "depth-change-point", "sparse-eigenvalue"})
  void aChangeIsReportedOnceAndNotCleanedAway(String test) {
    JsonObject result = baseline(changed(30, 5, "sd=6", 2, 0), "--clean --test " + test).json();
    assertEquals("[]", result.get("excluded").toString());
    assertEquals("[6]", result.get("signals").toString());
    assertTrue(
        result.get("warnings").toString().contains("change that begins at or near sample 6"));
  }

  @Test
  void cleaningSaysNothingOfAChangeThatWasOnlyAnOutlier() {
    List<Subgroup> samples = changed(4, 19, "mean=4", 1, 0);
    String tests = "--test t2 --test sullivan-woodall";
    assertTrue(
        baseline(samples, tests).json().get("warnings").toString().contains("lasting change"));
    JsonObject result = baseline(samples, tests + " --clean").json();
    assertEquals("[20]", result.get("excluded").toString());
    assertFalse(result.get("warnings").toString().contains("lasting change"));
  }

  @Test
  void aGrossShiftThatMakesEverySubgroupSignalIsRemovedAlone() {
    List<Subgroup> samples = changed(4, 11, "mean=100", 1, 0);
    assertEquals(12, baseline(samples, "--test t2").json().getAsJsonArray("signals").size());
    assertEquals("[12]", baseline(samples, "--clean").json().get("excluded").toString());
  }

  @Test
  void testsShareTheOverallRisk() {
    List<Subgroup> samples = Naive.samples(PROCESS, 10, 4, 1);
    Expect.close(
        Shared.numbers(series(baseline(samples, "--false-alarm 0.1").json(), "upper")),
        Shared.numbers(
            series(baseline(samples, "--false-alarm 0.19 --test t2 --test lrt").json(), "upper")),
        1e-9,
        "1 − 0.9² is 0.19");
  }

  @Test
  void aSubgroupThatIsTooSmallIsAReportedGap() {
    JsonObject result = baseline(Trials.draw(PROCESS, "3x5 1x2 3x5", 1), "--test lrt").json();
    assertTrue(series(result, "statistic").get(3).isJsonNull());
    assertTrue(result.get("warnings").toString().contains("skipped 1 of the samples"));
  }

  @Test
  void aSingularSubgroupSignals() {
    List<Subgroup> samples = Trials.draw(PROCESS, "8x5", 1);
    Arrays.stream(samples.get(2).rows()).forEach(row -> row[1] = 17);
    for (String test : List.of("lrt", "generalized-variance")) {
      assertEquals("[3]", baseline(samples, "--test " + test).json().get("signals").toString());
    }
  }

  @Test
  void theFewestRowsGiveNoSignal() {
    assertEquals(
        "[]",
        baseline(Trials.draw(PROCESS, "3x1", 1), "--clean").json().get("excluded").toString());
    assertEquals(
        "[]",
        baseline(Trials.draw(PROCESS, "1x9", 1), "--clean").json().get("excluded").toString());
    JsonObject result = baseline(Trials.draw(PROCESS, "5x1", 1), "--test sullivan-woodall").json();
    assertTrue(result.get("warnings").toString().contains("checked nothing"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20x1 | lrt | --subgroup-size",
        "9x4 | robust-mewms | needs n = 1",
        "20x1 | depth-change-point:depth=halfspace | needs 2 variables",
        "20x1 | sparse-eigenvalue:window=11 | at most 10"
      })
  void unsuitableDataAreRefused(String shape, String test, String message) {
    Command command = baseline(Trials.draw(Naive.correlated(3), shape, 1), "--test " + test);
    command.assertRefused(message);
    assertFalse(command.err().contains("simulating"), command.err());
  }
}
