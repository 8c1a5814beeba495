package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.io.PlanFile;
import org.covarion.runtime.Catalogue;
import org.covarion.tests.Command;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.workflow.Advice;
import org.covarion.workflow.AlarmWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A stream gives what the batch run gives, however its rows arrive. */
class StreamsTest extends InProcess {
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void anyCutsAnyFormatAndAnyRestartsGiveTheBatchRun(long seed) throws IOException {
    Map<String, Line> lines =
        Map.of("a", Line.individuals(folder, 150, seed), "b", Line.subgroups(folder, 60, seed));
    start(
        lines.get("a").stream("a", ", 'label': 'lot'") + "," + lines.get("b").stream("b", ""), "");
    Random random = new Random(seed);
    for (String name : List.of("a", "b")) {
      for (Line part : lines.get(name).cut(11, seed)) {
        client.post(name, random.nextBoolean() ? part.csv() : part.json());
        if (random.nextInt(10) == 0) {
          restart();
        }
      }
      JsonObject batch = lines.get(name).batch();
      client.assertSameAs(batch, name);
      assertEquals(batch.get("labels"), client.get("streams/" + name + "/points").get("labels"));
    }
  }

  @Test
  void subgroupsOfAnySizeWaitForTheNextIfAskedTo() throws IOException {
    Line line = Line.subgroups(folder, 40, 3);
    line.rows()
        .replaceAll(row -> row.replaceFirst("^L(7|21),", "L8,").replaceFirst("^(L12,)[^,]*", "$1"));
    line.rows().remove(50);
    start(line.stream("a", ", 'close': 'next'"), "");
    line.cut(5, 3).forEach(part -> client.post("a", part.csv()));
    assertEquals(4, client.count("a", "unfinished"));
    client.post("a", line.header() + "\nlast,1,2,3\n");
    client.assertSameAs(line.batch(), "a");
  }

  @Test
  void rowsThatComeAfterTheirSubgroupWasScoredAreRemarkedOn() throws IOException {
    Line line = Line.subgroups(folder, 4, 3);
    start(line.stream("a", ""), "");
    assertEquals(1, client.post("a", line.part(0, 4).csv()).get("samples").getAsInt());
    assertHas(client.post("a", line.part(3, 4).csv()), "subgroup L1 came after it had been scored");
    assertHas(client.get("streams/a"), "began sample 2");
  }

  @Test
  void aFixedSizeGathersRowsWithoutIds() throws IOException {
    Line given = Line.subgroups(folder, 40, 4);
    Line line = new Line(given.plan(), given.header().replace("subgroup", "lot"), given.rows());
    start(line.stream("a", ", 'subgroupSize': 4"), "");
    line.cut(7, 4).forEach(part -> client.post("a", part.csv()));
    client.assertSameAs(line.batch("--subgroup-size 4"), "a");
  }

  @Test
  void aPrefilterKeepsItsMemoryAcrossRestarts() throws IOException {
    Line data = Line.individuals(folder, 120, 5);
    Path reference =
        Files.writeString(
            folder.resolve("reference.csv"), Line.individuals(folder, 200, 6).part(0, 150).csv());
    Path baseline = folder.resolve("baseline.json");
    Line line = new Line(folder.resolve("filtered.json"), data.header(), data.rows());
    Command.run("baseline {} --prefilter level -o {} --json", reference, baseline).json();
    Command.run(
            "design --baseline {} --chart mewma --limits known --arl0 40 --precision 0.1 -o {} --json",
            baseline,
            line.plan())
        .json();
    start(line.stream("a", ""), "");
    for (Line part : line.cut(50, 5)) {
      client.post("a", part.csv());
      restart();
    }
    client.assertSameAs(line.batch(), "a");
  }

  @Test
  void theFirstDiagnosisIsThatOfTheBatchRunUpToTheAlarm() throws IOException {
    Line line = Line.subgroups(folder, 40, 7);
    start(line.stream("a", ""), "");
    client.post("a", line.csv());
    List<JsonObject> alarms = client.list("a", "alarms");
    int first = alarms.get(0).get("sample").getAsInt();
    assertEquals(line.part(0, 4 * first).batch().get("diagnosis"), alarms.get(0).get("diagnosis"));
    assertTrue(alarms.stream().allMatch(alarm -> alarm.get("diagnosis").isJsonObject()));
    assertEquals(
        alarms.subList(1, 2),
        Line.objects(client.get("streams/a/alarms?limit=1&after=" + first).get("alarms")));
  }

  @Test
  void anAlarmAtTheVeryFirstSampleHasADiagnosis() throws IOException {
    Line line = Line.subgroups(folder, 4, 11);
    Plan plan = PlanFile.read(line.plan());
    for (Subgroup sample : Naive.samples(Naive.shifted(plan.baseline(), "sd=2"), 200, 4, 11)) {
      Advice advice = new Advice();
      new AlarmWindow(Product.CATALOGUE, plan).diagnose(number -> sample, 1, 1, advice);
      assertEquals(List.of(), advice.warnings());
    }
  }

  @Test
  void aKeyCountsOnceEvenAfterARestartAndNeverForOtherRows() throws IOException {
    Line line = Line.individuals(folder, 8, 1);
    start(line.stream("a", "") + "," + line.stream("b", ""), "");
    assertEquals(
        8, client.post("a", line.csv(), "Idempotency-Key", "k").get("accepted").getAsInt());
    restart();
    assertTrue(
        client.post("a", line.csv(), "Idempotency-Key", "k").get("duplicate").getAsBoolean());
    client.expect(422, "streams/a/rows", line.part(0, 1).csv(), "Idempotency-Key", "k");
    client.post("b", line.csv(), "Idempotency-Key", "k");
    String keyed = "{\"key\": 7, \"rows\": [[1, 2, 3]]}";
    IntStream.range(0, 8).parallel().forEach(unused -> client.post("b", keyed));
    assertEquals(
        List.of(8L, 9L), List.of(client.count("a", "samples"), client.count("b", "samples")));
  }

  @Test
  void aBadMessageLeavesNoTrace() throws IOException {
    Line line = Line.subgroups(folder, 40, 8);
    start(line.stream("a", ""), "");
    client.post("a", line.part(0, 6).csv());
    String good = line.part(6, 30).csv();
    Map.of(
            good + "L9,1,oops,3\n",
            "line 26",
            good + "L9,1,2\n",
            "3 cells",
            good + "L9,1e300,2,3\n",
            "cannot be a measurement",
            "subgroup,a,b\nL9,1,2\n",
            "no column",
            "",
            "empty",
            "[[1, 2]]",
            "a value for each",
            "{\"rows\": []}",
            "at least one row",
            "[{\"x1\": 1, \"x2\": 2}]",
            "x3: it is missing",
            "{\"x1\": 1, \"x2\": 2, \"x3\": \"3\"}",
            "without quotes",
            "[".repeat(5000),
            "the body")
        .forEach(
            (body, reason) ->
                assertHas(
                    client.expect(400, "streams/a/rows", body, "Idempotency-Key", "k"), reason));
    client.post("a", line.part(6, 160).csv(), "Idempotency-Key", "k");
    client.assertSameAs(line.batch(), "a");
  }

  @Test
  void aNewPlanBeginsAStageAndHistoryKeepsItsLimits() throws IOException {
    Line line = Line.subgroups(folder, 60, 9);
    JsonObject before = line.part(0, 80).batch();
    start(line.stream("a", ""), "");
    client.post("a", line.part(0, 82).csv());
    assertHas(client.expect(200, "streams/a/reload", ""), "\"changed\":false");
    Files.writeString(line.plan(), "{}");
    client.expect(400, "streams/a/reload", "");
    Line.plan(line.plan(), 4, 30, "mewma");
    assertHas(client.expect(200, "streams/a/reload", ""), "\"stage\":2");
    client.post("a", line.part(82, 240).csv());
    client.assertPointsOf(before, "streams/a/points?stage=1");
    assertEquals(
        60, client.get("streams/a/plan?stage=1").getAsJsonObject("target").get("arl0").getAsInt());
    assertEquals(
        line.part(80, 240).batch().getAsJsonArray("signals").asList().stream()
            .map(each -> each.getAsInt() + 20)
            .toList(),
        client.get("streams/a/points").getAsJsonArray("signals").asList().stream()
            .map(JsonElement::getAsInt)
            .toList());
    Line.plan(line.plan(), 4, 60, "t2", "mewmc");
    restart();
    assertEquals(
        List.of(1, 21, 61),
        Line.objects(client.get("streams/a").get("stages")).stream()
            .map(each -> each.get("first").getAsInt())
            .toList());
  }

  @Test
  void anUnfinishedSubgroupIsSetAsideWhenTheVariablesChange() throws IOException {
    Line line = Line.subgroups(folder, 4, 1);
    start(line.stream("a", ""), "");
    client.post("a", line.part(0, 5).csv());
    Files.writeString(line.plan(), Files.readString(line.plan()).replace("x3", "depth"));
    restart();
    assertHas(client.list("a", "rejected"), "other variables");
    assertHas(
        client.expect(200, "streams/a/rejected/1", null), line.rows().get(4).split(",", -1)[1]);
    assertEquals(0, client.count("a", "unfinished"));
  }

  @Test
  void aStreamWhoseChartIsAwayKeepsItsRowsAndCatchesUp() throws Exception {
    Bundle own = FrameworkUtil.getBundle(Catalogue.class);
    assumeTrue(own != null, "it needs Equinox");
    Bundle family =
        Arrays.stream(own.getBundleContext().getBundles())
            .filter(each -> each.getSymbolicName().equals("org.covarion.charts.ewma"))
            .findAny()
            .orElseThrow();
    Line line = Line.subgroups(folder, 40, 10);
    JsonObject batch = line.batch();
    start(line.stream("a", ""), "");
    client.post("a", line.part(0, 42).csv());
    family.stop();
    try {
      assertEquals(50, client.post("a", line.part(42, 92).csv()).get("waiting").getAsInt());
      restart();
      client.post("a", line.part(92, 130).csv());
      assertEquals(10, client.count("a", "samples"));
      assertHas(client.get("streams/a"), "mewmc", "not installed");
    } finally {
      family.start();
    }
    client.post("a", line.part(130, 160).csv());
    client.awaitCount("a", "samples", 40);
    client.assertSameAs(batch, "a");
    assertEquals(
        List.of(160L, 0L), List.of(client.count("a", "rows"), client.count("a", "waiting")));
  }
}
