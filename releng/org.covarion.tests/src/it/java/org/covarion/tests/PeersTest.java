package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line on real data, against the R package qcc and a separate reading in NumPy. */
class PeersTest {
  private static final double TOLERANCE = 1e-7;

  private static double[] series(JsonObject document, String name) {
    JsonObject chart = document.getAsJsonArray("charts").get(0).getAsJsonObject();
    return Shared.numbers(chart.getAsJsonArray("components").get(0).getAsJsonObject().get(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ryan", "boiler", "carbon", "bimetal", "dowel"})
  void hotellingAgreesWithQcc(String data) {
    JsonObject qcc = Shared.json("qcc_mqcc.json").getAsJsonObject(data);
    Path first = Shared.file(qcc.get("phase1_data").getAsString());
    Path second =
        qcc.has("phase2_data") ? Shared.file(qcc.get("phase2_data").getAsString()) : first;
    for (JsonElement each : qcc.getAsJsonArray("limits")) {
      JsonObject limits = each.getAsJsonObject();
      double alpha = limits.get("alpha").getAsDouble();
      JsonObject fit = Command.run("baseline {} --alpha {} --json", first, alpha).json();
      Expect.close(
          Shared.numbers(qcc.get("center")), Shared.numbers(fit.get("mean")), TOLERANCE, "mean");
      Expect.close(
          Shared.matrix(qcc.get("cov"))[1],
          Shared.matrix(fit.get("covariance"))[1],
          TOLERANCE,
          "covariance");
      Expect.close(
          Shared.numbers(qcc.get("t2_phase1")), series(fit, "statistic"), TOLERANCE, "Phase I");
      Expect.close(
          limits.get("ucl_phase1").getAsDouble(),
          series(fit, "upper")[0],
          TOLERANCE,
          "Phase I limit");
      assertEquals(limits.get("phase1_above"), fit.get("signals"));

      JsonObject run =
          Command.run(
                  "monitor {} --reference {} --chart t2 --alpha {} --json", second, first, alpha)
              .json();
      Expect.close(
          limits.get("ucl_prediction").getAsDouble(), series(run, "upper")[0], TOLERANCE, "limit");
      Expect.close(
          Shared.numbers(qcc.get(qcc.has("t2_phase2") ? "t2_phase2" : "t2_phase1")),
          series(run, "statistic"),
          TOLERANCE,
          "Phase II");
    }
  }

  @Test
  void ryansSubgroupsSignalAndCanBeLeftOut() {
    Path ryan = Shared.file("ryan.csv");
    assertEquals(
        "[10,20]", Command.run("baseline {} --json", ryan).json().get("signals").toString());
    JsonObject qcc = Shared.json("qcc_mqcc.json").getAsJsonObject("ryan_without_10_20");
    JsonObject run =
        Command.run("monitor {} --reference {} --exclude 10,20 --chart t2 --json", ryan, ryan)
            .json();
    double[] statistics = series(run, "statistic");
    Expect.close(
        Shared.numbers(qcc.get("t2_phase2")),
        new double[] {statistics[9], statistics[19]},
        TOLERANCE,
        "left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tep_d00_te", "tep_d01_te", "tep_d12_te"})
  void illConditionedPlantDataAgreeWithQcc(String data) {
    JsonObject run =
        Command.run(
                "monitor {} --reference {} --chart t2 --alpha 0.01 --json",
                Shared.file(data + ".csv"),
                Shared.file("tep_d00.csv"))
            .json();
    double[] expected =
        Shared.rows("qcc_tep_t2.csv").stream().mapToDouble(row -> row.number(data)).toArray();
    Expect.close(expected, series(run, "statistic"), TOLERANCE, data);
    Expect.close(90.5296429556, series(run, "upper")[0], TOLERANCE, "limit");
  }

  @TestFactory
  Stream<DynamicTest> statisticsAgreeWithNumpy() {
    Map<List<String>, List<Row>> groups =
        Shared.rows("numpy_statistics.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.text("data"), row.text("chart")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return groups.entrySet().stream()
        .map(
            group ->
                dynamicTest(
                    group.getKey().toString(),
                    () -> agrees(group.getKey().get(0), group.getKey().get(1), group.getValue())));
  }

  private static void agrees(String data, String chart, List<Row> rows) {
    double[][] statistics =
        Product.statistics(chart, Shared.baseline(data + "1"), Shared.samples(data + "2"));
    assertEquals(rows.size(), statistics.length);
    for (Row row : rows) {
      Expect.close(
          row.number("statistic"),
          statistics[row.whole("sample") - 1][0],
          TOLERANCE,
          row.toString());
    }
  }
}
