package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The tables of the papers, each cell to four standard errors of both simulations. It takes a
 * seeded sample of each table, and under {@code -Dcovarion.effort=full} all of them.
 */
class PublishedTest {
  private static final int SAMPLED = 12;
  private static final Target TARGET = Target.DEFAULT;

  private static final Map<String, Double> YEN_SHIAU_LIMITS =
      Map.of(
          "lrt-increase",
          8.04116,
          "lrt",
          22.68151,
          "modified-lrt",
          17.67692,
          "tang-barnett",
          14.15625);

  static List<Row> wholeTable(String name) throws IOException {
    try (InputStream in = PublishedTest.class.getResourceAsStream("/published/" + name + ".csv")) {
      return Row.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static Stream<Row> table(String name) throws IOException {
    List<Row> rows = new ArrayList<>(wholeTable(name));
    Collections.shuffle(rows, new Random(1));
    return rows.stream().limit(Product.FULL_EFFORT ? rows.size() : SAMPLED);
  }

  private static Plan adopt(String chart, int p, int n, double upper) {
    return Product.DESIGNER.adopt(
        Baseline.standard(p), n, List.of(Product.chart(chart)), TARGET, List.of(), List.of(upper));
  }

  static Stream<Row> yenShiauLimits() throws IOException {
    return table("yen-shiau-2010-limits");
  }

  /** Their limits come from 10⁸ draws, so their own rate is binomial on that many. */
  @ParameterizedTest
  @MethodSource
  void yenShiauLimits(Row row) {
    double arl0 = 1 / row.number("alpha");
    Plan plan = adopt("lrt-increase", row.whole("p"), row.whole("n"), row.number("upper"));
    Expect.near(arl0, arl0 * Math.sqrt(arl0 / 1e8), plan.arl0(), row.toString());
  }

  static Stream<Row> yenShiauRunLengths() throws IOException {
    return table("yen-shiau-2010-arl");
  }

  private static final Map<String, Plan> PLANS = new HashMap<>();

  @ParameterizedTest
  @MethodSource
  void yenShiauRunLengths(Row row) {
    Plan plan =
        PLANS.computeIfAbsent(
            row.text("chart"), chart -> adopt(chart, 2, 5, YEN_SHIAU_LIMITS.get(chart)));
    double first = row.number("variance1");
    double second = row.number("variance2");
    double covariance = row.number("rho") * Math.sqrt(first * second);
    Baseline truth =
        Naive.normal(new double[2], new double[][] {{first, covariance}, {covariance, second}});
    Expect.near(
        row.number("arl"), row.number("standard_error"), Product.arl(plan, truth), row.toString());
  }

  static Stream<Row> changShin() throws IOException {
    return table("chang-shin-arl");
  }

  /**
   * A cell rests on 10,000 runs and on a limit from as many, as ours does: four errors of 1% each,
   * so that four standard errors are 8%. The cells have one decimal. One is a misprint: an
   * independent simulation in NumPy gives 2.24 where 2.0 is printed.
   */
  @ParameterizedTest
  @MethodSource
  void changShin(Row row) {
    Baseline baseline =
        Naive.normal(new double[3], new double[][] {{1, 0.3, 0.3}, {0.3, 1, 0.3}, {0.3, 0.3, 1}});
    Plan plan =
        PLANS.computeIfAbsent(
            row.text("chart"), chart -> Product.plan(baseline, 5, TARGET.withArl0(370.4), chart));
    Baseline truth =
        Naive.shifted(
            baseline,
            "correlation=" + row.text("rho12"),
            "sd=" + row.text("sd1"),
            "scale=" + row.text("scale"));
    boolean misprint =
        row.text("chart").equals("trace-cusum:k=13.5") && row.text("shift").equals("S3");
    double expected = misprint ? 2.24 : row.number("arl");
    assertEquals(
        expected, Product.arl(plan, truth).value(), 0.08 * expected + 0.06, row.toString());
  }

  static Stream<Row> prabhuRunger() throws IOException {
    return table("prabhu-runger-mewma-arl");
  }

  /** Their figures are numerical, for a limit that is printed to two decimals. */
  @ParameterizedTest
  @MethodSource
  void prabhuRunger(Row row) {
    Plan plan = adopt("mewma:lambda=" + row.text("lambda"), row.whole("p"), 1, row.number("upper"));
    Baseline truth = Naive.shifted(plan.baseline(), "mean=" + row.text("delta"));
    Expect.near(row.number("arl"), 0, Product.arl(plan, truth), row.toString());
  }
}
