package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.design.Scenario;
import org.covarion.runtime.Kind;
import org.covarion.workflow.internal.study.Shift;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison of charts. */
class CompareTest {
  private static final String FOUR =
      "--chart lrt-increase --chart lrt --chart modified-lrt --chart tang-barnett";

  private static List<JsonObject> objects(JsonObject parent, String member) {
    return parent.getAsJsonArray(member).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<JsonObject> ranking(String words) {
    return objects(
        objects(Command.run("compare --json " + words).json(), "rankings").get(0), "charts");
  }

  /** Each run length agrees with its cell, and so does the order wherever the cells are apart. */
  @ParameterizedTest
  @CsvSource({"1.50, 1.50", "2.25, 1.00", "3.00, 3.00"})
  void itOrdersYenAndShiausChartsAsTheirTableDoes(String first, String second) throws IOException {
    Map<String, Row> cells = new HashMap<>();
    PublishedTest.wholeTable("yen-shiau-2010-arl").stream()
        .filter(
            row ->
                row.text("variance1").equals(first)
                    && row.text("variance2").equals(second)
                    && row.number("rho") == 0
                    && row.whole("n") == 5)
        .forEach(row -> cells.put(row.text("chart"), row));
    List<JsonObject> found =
        ranking(
            "-p 2 -n 5 --alpha 0.0027 --precision 0.02 "
                + FOUR
                + " --shift variance:x1="
                + first
                + ",variance:x2="
                + second);
    assertEquals(
        cells.values().stream()
            .sorted(Comparator.comparingDouble(row -> row.number("arl")))
            .map(row -> row.text("chart"))
            .toList(),
        found.stream().map(entry -> entry.get("chart").getAsString()).toList());
    for (JsonObject entry : found) {
      Row cell = cells.get(entry.get("chart").getAsString());
      Expect.near(
          cell.number("arl"),
          cell.number("standard_error"),
          Command.estimate(entry, "arl"),
          cell.toString());
    }
  }

  /**
   * At λ = 1 the MEWMA is T², but it draws its means differently unless it is given the same rows.
   */
  @Test
  void chartsSeeTheSameRows() {
    Baseline plain = Baseline.standard(2);
    Scenario change = new Scenario(Optional.of(Naive.shifted(plain, "mean=1")), 20);
    Target target = Target.DEFAULT.withPrecision(0.1);
    List<Estimate> arls =
        Stream.of("t2", "mewma:lambda=1")
            .map(
                id ->
                    Product.DESIGNER.adopt(
                        plain, 4, List.of(Product.chart(id)), target, List.of(), List.of(12.0)))
            .map(plan -> Product.DESIGNER.onCommonRows(plan, change, false).arl())
            .toList();
    assertEquals(arls.get(0), arls.get(1));
  }

  /** T² on all variances times 2 signals with the chance exp(−h/4), where exp(−h/2) = 1/ARL0. */
  @Test
  void sizesShareOneRatePerRow() {
    List<JsonObject> found = ranking("-p 2 -n 1,4 --arl0 400 --chart t2 --shift scale=2");
    assertEquals(
        List.of(1, 4), found.stream().map(entry -> entry.get("subgroupSize").getAsInt()).toList());
    Expect.near(20, 0, Command.estimate(found.get(0), "observations"), "individuals");
    Expect.near(4 * 10, 0, Command.estimate(found.get(1), "observations"), "subgroups");
    for (JsonObject point : objects(found.get(0), "curve")) {
      double scale = 1 + point.get("part").getAsDouble();
      Expect.near(Math.pow(400, 1 / scale), 1e-9, Command.estimate(point, "arl"), "at " + scale);
    }
  }

  /**
   * The two statistics are independent and have no memory, so the chance follows from two tails.
   */
  @Test
  void theMisleadingSignalHasItsExactChance() {
    double each = 1 - Math.sqrt(1 - 1 / 370.0);
    ChiSquaredDistribution law = new ChiSquaredDistribution(8);
    double wrong = Math.sqrt(each);
    double right = 1 - law.cumulativeProbability(law.inverseCumulativeProbability(1 - each) / 2);
    JsonObject json =
        Command.run("compare -p 2 -n 5 --chart trace --chart t2 --shift scale=2 --json").json();
    JsonObject pair = objects(json, "rankings").get(0).getAsJsonObject("misleading");
    assertEquals("t2", pair.get("meanChart").getAsString());
    Expect.near(
        wrong * (1 - right) / (wrong + right - wrong * right),
        0,
        Command.estimate(pair, "chance"),
        "t2 alone");
  }

  @Test
  void theWholeCatalogueIsRankedAndLosersAreDropped(@TempDir Path folder) throws IOException {
    Path table = folder.resolve("ranking.csv");
    Path page = folder.resolve("page.html");
    JsonObject json =
        Command.run("compare -p 2 --arl0 50 --precision 0.03 --json -o {} --report {}", table, page)
            .json();
    List<JsonObject> rankings = objects(json, "rankings");
    assertEquals(
        List.of("variance=2", "scale=1.5", "correlation=0.5", "scale=0.5", "mean=1"),
        rankings.stream().map(each -> each.get("shift").getAsString()).toList());
    long suitable =
        Product.CATALOGUE.all(Kind.CHART).stream()
            .map(each -> Product.chart(each.description().id()).traits())
            .filter(traits -> traits.suits(1, 2) && traits.needsBaseline())
            .count();
    for (JsonObject ranking : rankings) {
      List<JsonObject> charts = objects(ranking, "charts");
      assertEquals(suitable, charts.size(), json.get("warnings").toString());
      assertFalse(charts.get(2).get("screened").getAsBoolean());
      assertTrue(charts.get(charts.size() - 1).get("screened").getAsBoolean());
    }
    assertEquals(5 * suitable, Row.parse(Files.readString(table)).size());
    assertTrue(Files.readString(page).contains("correlation=0.5"));
  }

  @Test
  void theStandardCorrelationFitsBesideTheOthers() {
    Baseline tight =
        Naive.normal(
            new double[3], new double[][] {{1, 0.99, 0.99}, {0.99, 1, 0.99}, {0.99, 0.99, 1}});
    List<Baseline> shifted = List.copyOf(Shift.standard(tight).values());
    assertTrue(
        shifted.get(2).correlation(0, 1) < 0.99
            && Naive.determinant(Naive.covariance(shifted.get(2))) > 0);
    assertEquals(4, Shift.standard(Baseline.standard(1)).size());
  }

  @Test
  void badRequestsAreRefused() {
    Command.run("compare -p 3 -n 2 --chart lrt").assertRefused("lrt");
    Command.run("compare -p 3 --shift wobble=2").assertRefused("wobble", "mean=1");
    Command.run("compare -p 3 -n 1,1000").assertRefused("-n 1000", "closer");
    Command.run("compare").assertRefused("-p");
  }
}
