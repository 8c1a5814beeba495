package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.tests.Command;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Shewhart charts of the covariance matrix, against other programs and known findings. */
class ScatterLimitsTest {
  private static final Target TEXTBOOK =
      Target.DEFAULT.withBasis(LimitBasis.TEXTBOOK).withPrecision(0.02);
  private static final double THREE_SIGMA = 370.398;

  private static Limits limits(String spec, Baseline baseline, int n, Target target) {
    return Product.plan(baseline, n, target, spec).charts().get(0).limits().get(0);
  }

  private static Plan adopt(String spec, int p, int n, List<Double> upper) {
    return Product.DESIGNER.adopt(
        Baseline.standard(p),
        n,
        List.of(Product.chart(spec)),
        Target.DEFAULT.withPrecision(0.02),
        List.of(),
        upper);
  }

  private static double[] series(String spec, Baseline baseline, List<Subgroup> samples) {
    return Arrays.stream(Product.statistics(spec, baseline, samples))
        .mapToDouble(each -> each[0])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"ryan, ryan, ", "carbon, carbon1, carbon2"})
  void determinantAndTraceMatchIqcc(String entry, String first, String second) {
    JsonObject peer = Shared.json("iqcc_gv_trv.json").getAsJsonObject(entry);
    Baseline baseline = Shared.baseline(first);
    List<Subgroup> samples = new ArrayList<>(Shared.samples(first));
    if (second != null) {
      samples.addAll(Shared.samples(second));
    }
    Expect.close(
        Shared.numbers(peer.get("gv")),
        series("generalized-variance", baseline, samples),
        1e-8,
        "det S");
    Expect.close(Shared.numbers(peer.get("trv")), series("trace", baseline, samples), 1e-9, "V");
    Limits limits =
        limits("trace", baseline, peer.get("n").getAsInt(), Target.DEFAULT.withArl0(1 / 0.0027));
    Expect.close(peer.get("trv_ucl").getAsDouble(), limits.upper(), 1e-9, "limit of V");
  }

  /** IQCC scales its limits by an unbiased estimate of det Σ0, so they are compared as ratios. */
  @ParameterizedTest
  @CsvSource({"ryan, exact, KNOWN", "ryan, normal, TEXTBOOK", "carbon, normal, TEXTBOOK"})
  void determinantLimitsMatchIqcc(String entry, String type, LimitBasis basis) {
    JsonObject peer = Shared.json("iqcc_gv_trv.json").getAsJsonObject(entry);
    JsonObject expected =
        peer.getAsJsonArray("gv_limits").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(each -> each.get("type").getAsString().equals(type))
            .filter(each -> each.get("side").getAsString().equals("two.sided"))
            .findAny()
            .orElseThrow();
    Target target = Target.DEFAULT.withArl0(1 / 0.0027).withBasis(basis);
    Limits actual =
        limits(
            "generalized-variance",
            Baseline.standard(peer.get("p").getAsInt()),
            peer.get("n").getAsInt(),
            target);
    double unit = peer.get("det_sigma_estimate").getAsDouble();
    Expect.close(expected.get("lcl").getAsDouble(), unit * actual.lower(), 1e-8, "lower");
    Expect.close(expected.get("ucl").getAsDouble(), unit * actual.upper(), 1e-8, "upper");
  }

  /** The peer gives tr B − ln det B − p for B = Σ0⁻¹S, from which both ratios follow. */
  @ParameterizedTest
  @CsvSource({"ryan", "carbon1"})
  void ratiosMatchDfphase1(String data) {
    double[] core =
        Shared.numbers(
            Shared.json("dfphase1.json")
                .getAsJsonObject(data)
                .getAsJsonObject("prestandardised")
                .get("var"));
    Baseline baseline = Shared.baseline(data);
    List<Subgroup> samples = Shared.samples(data);
    int p = baseline.dimension();
    int n = samples.get(0).size();
    double[] plain = series("lrt", baseline, samples);
    double[] modified = series("modified-lrt", baseline, samples);
    assertEquals(core.length, plain.length);
    for (int i = 0; i < core.length; i++) {
      double trace = Naive.scatter(Naive.whitened(samples.get(i), baseline)).getTrace();
      Expect.close(
          n * core[i] - trace / (n - 1) + n * p * Math.log(n / (n - 1.0)), plain[i], 1e-8, "W");
      Expect.close((n - 1) * core[i], modified[i], 1e-8, "W*");
    }
  }

  /** Chowdhury (2025), section 3.3, with b2 = 0.4170. */
  @Test
  void threeSigmaLimitsMatchTheCorrectedExample() {
    Baseline baseline = Naive.normal(new double[2], new double[][] {{2, 1}, {1, 3}});
    Limits limits = limits("generalized-variance", baseline, 10, TEXTBOOK.withArl0(THREE_SIGMA));
    assertEquals(0, limits.lower());
    assertEquals(14.13, limits.upper(), 0.005);
  }

  /** The figures are from 400,000 draws each in NumPy, and are rounded to the unit that follows. */
  @ParameterizedTest
  @CsvSource({
    "lrt, 2, 5, 31, 1", "modified-lrt, 2, 5, 99, 1", "generalized-variance, 2, 5, 49, 1",
    "lrt, 3, 5, 10, 1", "modified-lrt, 3, 5, 27, 1", "generalized-variance, 3, 5, 54, 1",
    "lrt, 4, 5, 2.8, 0.1", "modified-lrt, 4, 5, 5.2, 0.1", "generalized-variance, 4, 5, 78, 1",
    "lrt, 2, 10, 105, 1", "modified-lrt, 2, 10, 213, 1", "generalized-variance, 2, 10, 61, 1",
    "lrt, 5, 10, 15, 1", "modified-lrt, 5, 10, 32, 1", "generalized-variance, 5, 10, 56, 1"
  })
  void textbookLimitsMissTheirArl0(String spec, int p, int n, double arl0, double unit) {
    double error = Math.hypot(arl0 * Math.sqrt((arl0 - 1) / 400_000), unit / Math.sqrt(12));
    Expect.near(arl0, error, Product.plan(Baseline.standard(p), n, TEXTBOOK, spec).arl0(), spec);
  }

  @Test
  void combinedRatioSplitsItsFalseAlarmsAsAsked() {
    Target target = Target.DEFAULT.withArl0(40).withPrecision(0.02);
    List<Limits> limits =
        Product.plan(Baseline.standard(2), 5, target, "lrt-combined:share=0.8")
            .charts()
            .get(0)
            .limits();
    // The two seldom signal together, and each limit has the error of its own share of the runs.
    Estimate increase = adopt("lrt-increase", 2, 5, List.of(limits.get(0).upper())).arl0();
    Estimate decrease = adopt("lrt-decrease", 2, 5, List.of(limits.get(1).upper())).arl0();
    Expect.near(50, 50 * 0.02 / Math.sqrt(0.8), increase, "increase");
    Expect.near(200, 200 * 0.02 / Math.sqrt(0.2), decrease, "decrease");
  }

  /** The printed limits are for large subgroups, so there they must hold. */
  @Test
  void normalLimitsOfVectorVarianceHoldForLargeSubgroups() {
    Expect.near(
        20,
        0,
        Product.plan(Naive.correlated(3), 5000, TEXTBOOK.withArl0(20), "vector-variance").arl0(),
        "ARL0");
  }

  /** For ν = 2, ψ(1) = −γ and ψ′(1) = π²/6. */
  @Test
  void entropyLimitsAllowForTheBiasOfTheLogarithm() {
    Limits limits = limits("entropy", Naive.correlated(2), 3, TEXTBOOK.withArl0(THREE_SIGMA));
    double width = 3 * Math.sqrt(Math.PI * Math.PI / 3 + 2 * 0.36);
    Expect.close((-2 * 0.5772157 - width) / Math.sqrt(2), limits.lower(), 1e-6, "lower");
    Expect.close((-2 * 0.5772157 + width) / Math.sqrt(2), limits.upper(), 1e-6, "upper");
  }

  @Test
  void settingsThatCannotWorkAreRefused() {
    Command.run("design -p 3 -n 5 --chart levinson:reference-df=2")
        .assertRefused("levinson", "reference-df is 2", "at least p");
    Command.run("design -p 3 -n 5 --chart surtihadi:case=known-factor,c=1")
        .assertRefused("surtihadi", "c is 1");
    Command.run("design -p 3 -n 1 --chart wilks:mean=sample").assertRefused("wilks");
  }
}
