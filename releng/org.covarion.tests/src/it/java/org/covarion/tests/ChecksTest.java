package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.Settings;
import org.covarion.api.chart.Law;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.math.law.Laws;
import org.covarion.runtime.Kind;
import org.covarion.workflow.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of Phase I stay quiet on good data, and name what is wrong with bad. */
class ChecksTest {
  private final Random random = new Random(4);

  @ParameterizedTest(name = "{0} samples of {1}, p = {2}")
  @CsvSource({
    "10, 1, 1",
    "12, 1, 10",
    "25, 1, 2",
    "25, 1, 8",
    "60, 1, 40",
    "300, 1, 3",
    "15, 1, 60",
    "10, 2, 3",
    "20, 4, 2",
    "4, 30, 3",
    "30, 3, 20",
    "40, 0, 3"
  })
  void independentNormalRowsSeldomFail(int m, int n, int p) {
    int runs = 400;
    Map<Topic, Integer> failures = new EnumMap<>(Topic.class);
    for (int run = 0; run < runs; run++) {
      List<Subgroup> samples = new ArrayList<>();
      for (int i = 0; i < m; i++) {
        // A size of 0 stands for unequal subgroups with breaks among them.
        samples.add(new Subgroup("", normal(n == 0 ? random.nextInt(6) : n, p)));
      }
      for (Check check : Checks.of(samples, m * n > p + 1 ? fit(samples) : Baseline.standard(p))) {
        failures.merge(check.topic(), check.passed() ? 0 : 1, Integer::sum);
      }
    }
    failures.remove(Topic.SIZE);
    double most = 0.005 * runs + 4 * Math.sqrt(0.005 * runs);
    assertTrue(Collections.max(failures.values()) <= most, failures.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void spikesAndTiesAmongBreaksAreNotTakenForAutocorrelation(int n) {
    int runs = 300;
    int failures = 0;
    for (int run = 0; run < runs; run++) {
      double[][] rows = normal(300, 3);
      for (double[] row : rows) {
        row[0] = Math.exp(3 * row[0]);
        row[1] = row[1] > 2.3 ? 1 : 0;
      }
      List<Subgroup> samples = new ArrayList<>(group(rows, n));
      samples.replaceAll(each -> random.nextBoolean() ? each : new Subgroup("", new double[0][]));
      for (Check check : Checks.of(samples, Baseline.standard(3))) {
        failures += check.finding().contains("are autocorrelated") ? 1 : 0;
      }
    }
    double expected = 0.005 * runs * (n == 1 ? 1 : 2);
    assertTrue(failures <= expected + 4 * Math.sqrt(expected), failures + " failures");
  }

  @Test
  void autocorrelationIsMeasuredAndNamed() {
    double[][] rows = normal(5000, 3);
    autoregress(rows, 1, 0.6);
    Check check = failed(Topic.AUTOCORRELATION, group(rows, 1), "in 'x2'.", "--prefilter var");
    assertEquals(0.6, figureAfter("autocorrelation is ", check), 4 * Math.sqrt(0.64 / 5000));
  }

  @Test
  void autocorrelationIsFoundInTheDifferenceOfTwoCloseVariables() {
    double[][] rows = normal(300, 2);
    autoregress(rows, 1, 0.8);
    Arrays.stream(rows).forEach(row -> row[1] = row[0] + 0.05 * row[1]);
    failed(Topic.AUTOCORRELATION, group(rows, 1), "'x2', once other variables are allowed for");
  }

  @Test
  void rowsOnEitherSideOfBreaksAreNotNeighbours() {
    List<Subgroup> samples = new ArrayList<>();
    double[][] rows = normal(201, 2);
    for (int i = 0; i < 200; i++) {
      samples.addAll(group(new double[][] {rows[i], rows[i + 1]}, 1));
      samples.add(new Subgroup("", new double[0][]));
    }
    assertTrue(check(Topic.AUTOCORRELATION, samples).passed());
    samples.removeIf(sample -> sample.size() == 0);
    assertFalse(check(Topic.AUTOCORRELATION, samples).passed());
  }

  @Test
  void subgroupsOfAnAutocorrelatedSeriesFailInThreeWays() {
    double[][] rows = normal(1000, 2);
    autoregress(rows, 0, 0.8);
    failed(Topic.AUTOCORRELATION, group(rows, 5), "subgroup means", "'x1'");
    failed(Topic.WITHIN_SUBGROUPS, group(rows, 5), "within subgroups", "'x1'");
    failed(Topic.BETWEEN_SUBGROUPS, group(rows, 5), "'x1'");
  }

  @Test
  void lotToLotVariationFailsOneCheckAlone() {
    List<Subgroup> samples = group(normal(4000, 2), 4);
    for (Subgroup sample : samples) {
      double lot = random.nextGaussian();
      Arrays.stream(sample.rows()).forEach(row -> row[1] += lot);
    }
    assertEquals(List.of(Topic.BETWEEN_SUBGROUPS), failures(samples));
    // The variance ratio is 1 + n, with a relative variance of 2/999 + 2/3000.
    Check check = failed(Topic.BETWEEN_SUBGROUPS, samples, "'x2'");
    assertEquals(5, figureAfter("variance is ", check), 4 * 5 * 0.052);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void skewedVariableIsNamed(int n) {
    double[][] rows = normal(500, 3);
    Arrays.stream(rows).forEach(row -> row[2] = Math.exp(row[2]));
    failed(Topic.NORMALITY, group(rows, n), "'x3' has a skewness", "--limits bootstrap");
  }

  @Test
  void tailsThatOnlyShowTogetherAreFoundByMardiasKurtosis() {
    double[][] rows = normal(400, 30);
    for (int i = 0; i < rows.length; i++) {
      double scale = i % 2 == 0 ? 0.88 : 1.12;
      rows[i] = Arrays.stream(rows[i]).map(x -> x * scale).toArray();
    }
    failed(Topic.NORMALITY, group(rows, 1), "Mardia");
  }

  @Test
  void coarseGaugeIsNamedAndFineOneIsNot() {
    double[][] rows = normal(400, 2);
    for (double[] row : rows) {
      row[0] = Math.rint(row[0] * 4);
      row[1] = 7 + Math.rint(row[1] / 1.5);
    }
    long sevens = Arrays.stream(rows).filter(row -> row[1] == 7).count();
    failed(Topic.RESOLUTION, group(rows, 1), "'x2' reads 7 in " + sevens + " of the 400 rows.");
  }

  @Test
  void nearSumIsNamedWithItsParts() {
    double[][] rows = normal(200, 5);
    Arrays.stream(rows).forEach(row -> row[3] = row[0] + 2 * row[2] + 0.001 * row[3]);
    failed(Topic.CONDITIONING, group(rows, 1), "'x4' follows from 'x3' and 'x1'", "shrinkage");
  }

  @Test
  void unitsAndOffsetsChangeNoFinding() {
    double[][] rows = normal(200, 3);
    List<Check> plain = Checks.of(group(rows, 4), fit(group(rows, 4)));
    for (double[] row : rows) {
      row[0] *= 1e-9;
      row[1] *= 1e6;
      row[2] += 1e9;
    }
    assertEquals(plain, Checks.of(group(rows, 4), fit(group(rows, 4))));
  }

  @Test
  void sizeFigureIsNearTheExactOneForOneVariable() {
    Law variance = Laws.chiSquared(99);
    double z = Laws.NORMAL.upperQuantile(0.5 / 370);
    double unlucky = Math.sqrt(variance.lowerQuantile(0.1) / variance.lowerQuantile(0.5));
    Check check = failed(Topic.SIZE, group(normal(100, 1), 1), "100 rows", "--guarantee 0.9");
    // The figure is printed to two digits.
    assertEquals(740 * Laws.NORMAL.above(z * unlucky), figureAfter("chart about ", check), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"25, 1, 2", "20, 4, 2", "60, 1, 40", "5, 3, 4"})
  void sizeThatIsAdvisedPasses(int m, int n, int p) {
    Check small = failed(Topic.SIZE, group(normal(m * n, p), n));
    int advised = (int) figureAfter("Collect about ", small);
    assertTrue(check(Topic.SIZE, group(normal(advised * n, p), n)).passed());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void slightDeparturesPassInHundredThousandRows(int n) {
    double[][] rows = normal(100_000, 3);
    autoregress(rows, 0, 0.04);
    Arrays.stream(rows).forEach(row -> row[1] += 0.03 * row[1] * row[1]);
    Arrays.stream(rows).forEach(row -> row[2] = Math.rint(row[2] * 5));
    assertEquals(List.of(), failures(group(rows, n)));
  }

  @Test
  void hugeTableIsJudgedByStretchesAndSaysSo() {
    double[][] rows = normal(100_000, 40);
    autoregress(rows, 39, 0.3);
    List<Check> checks = Checks.of(group(rows, 1), Baseline.standard(40));
    assertFalse(checks.get(0).passed());
    assertTrue(checks.get(0).finding().matches(".*'x40'.* 500\\d\\d of the 100000 rows."));
  }

  @Test
  void tennesseeEastmanIsAutocorrelatedAndNearlyCollinear() {
    List<Check> checks = Checks.of(Shared.samples("tep_d00"), Shared.baseline("tep_d00"));
    List<Topic> failed = checks.stream().filter(c -> !c.passed()).map(Check::topic).toList();
    assertTrue(failed.containsAll(List.of(Topic.AUTOCORRELATION, Topic.CONDITIONING)));
  }

  private double[][] normal(int rows, int p) {
    double[][] table = new double[rows][p];
    Arrays.stream(table).forEach(row -> Arrays.setAll(row, k -> random.nextGaussian()));
    return table;
  }

  private static void autoregress(double[][] rows, int k, double phi) {
    for (int i = 1; i < rows.length; i++) {
      rows[i][k] += phi * rows[i - 1][k];
    }
  }

  private static List<Subgroup> group(double[][] rows, int n) {
    return IntStream.range(0, rows.length / n)
        .mapToObj(i -> new Subgroup("", Arrays.copyOfRange(rows, i * n, i * n + n)))
        .toList();
  }

  private static Baseline fit(List<Subgroup> samples) {
    List<Subgroup> kept = samples.stream().filter(sample -> sample.size() > 0).toList();
    List<String> names = Baseline.standard(kept.get(0).rows()[0].length).variables();
    Estimator classical = Product.CATALOGUE.get(Kind.ESTIMATOR, "classical").provider();
    return classical.fit(names, kept, Settings.of(classical, Map.of()));
  }

  private static List<Topic> failures(List<Subgroup> samples) {
    return Checks.of(samples, fit(samples)).stream()
        .filter(check -> !check.passed())
        .map(Check::topic)
        .toList();
  }

  private static Check check(Topic topic, List<Subgroup> samples) {
    return Checks.of(samples, fit(samples)).stream()
        .filter(check -> check.topic() == topic)
        .findFirst()
        .orElseThrow();
  }

  private static Check failed(Topic topic, List<Subgroup> samples, String... parts) {
    Check check = check(topic, samples);
    assertFalse(check.passed(), check.message());
    for (String part : parts) {
      assertTrue(check.message().contains(part), check.message());
    }
    return check;
  }

  private static double figureAfter(String words, Check check) {
    Matcher matcher = Pattern.compile(words + "([\\d.]+)").matcher(check.message());
    assertTrue(matcher.find(), check.message());
    return Double.parseDouble(matcher.group(1));
  }
}
