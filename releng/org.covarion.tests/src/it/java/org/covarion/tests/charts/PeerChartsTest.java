package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.Row;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Charts with memory against the R packages MSQC and spc. */
class PeerChartsTest {
  /** The subgroup MEWMA of MSQC lacks the factor n. */
  @ParameterizedTest
  @ValueSource(strings = {"carbon", "bimetal", "dowel"})
  void statisticsAgreeWithMsqc(String data) {
    JsonObject peer = Shared.json("msqc.json").getAsJsonObject(data).getAsJsonObject("phase2");
    List<Subgroup> samples = Shared.samples(data + "2");
    Map.of("mewma", "mewma:covariance=exact", "mcusum", "crosier-cusum", "mcusum2", "mc1-cusum")
        .forEach(
            (name, spec) -> {
              double factor = name.equals("mewma") ? samples.get(0).size() : 1;
              double[] expected =
                  Arrays.stream(Shared.numbers(peer.getAsJsonObject(name).get("statistic")))
                      .map(x -> factor * x)
                      .toArray();
              double[] actual =
                  Arrays.stream(Product.statistics(spec, Shared.baseline(data + "1"), samples))
                      .mapToDouble(row -> row[0])
                      .toArray();
              Expect.close(expected, actual, 1e-7, spec);
            });
  }

  private static double limit(String spec, int p, int n, double arl0) {
    Plan plan = Product.plan(Baseline.standard(p), n, Target.DEFAULT.withArl0(arl0), spec);
    assertEquals(LimitMethod.NUMERICAL, plan.charts().get(0).method());
    return plan.charts().get(0).limits().get(0).upper();
  }

  private static Estimate arl(String spec, int p, int n, double upper, String shift) {
    Plan plan =
        Product.DESIGNER.adopt(
            Baseline.standard(p),
            n,
            List.of(Product.chart(spec)),
            Target.DEFAULT,
            List.of(),
            List.of(upper));
    return Product.arl(plan, Naive.shifted(plan.baseline(), shift));
  }

  @Test
  void mewmaAgreesWithSpc() {
    for (Row row : Shared.rows("spc_mewma_crit.csv")) {
      Expect.close(
          row.number("h_r60"),
          limit("mewma:lambda=" + row.text("lambda"), row.whole("p"), 1, row.number("arl0")),
          1e-7,
          row.toString());
    }
    for (Row row : Shared.rows("spc_mewma_arl.csv")) {
      // Its own figures are settled only to 0.2%.
      Estimate arl =
          arl(
              "mewma:lambda=" + row.text("lambda"),
              row.whole("p"),
              1,
              row.number("h"),
              "mean=" + row.text("shift"));
      Expect.near(row.number("arl"), 0.002 * row.number("arl"), arl, row.toString());
    }
  }

  /** The chain's cells leave an error of a few parts in a million. */
  @Test
  void cusumAgreesWithSpc() {
    for (Row row :
        Shared.rows("spc_scusum.csv").stream()
            .filter(each -> each.text("sided").equals("upper"))
            .toList()) {
      String spec = "trace-cusum:k=" + row.text("k_chisq");
      int p = row.whole("df") / 4;
      if (row.number("variance_ratio") == 1) {
        Expect.close(
            row.number("h_chisq"), limit(spec, p, 5, row.number("arl0")), 1e-5, row.toString());
      } else if (row.number("variance_ratio") == 1.25) {
        Expect.near(
            row.number("arl_r100"),
            0,
            arl(spec, p, 5, row.number("h_chisq"), "scale=1.25"),
            row.toString());
      }
    }
  }

  /**
   * The limits are those of a public port of the authors' program, for an ARL0 of 500 with the
   * start-up rows.
   */
  @ParameterizedTest
  @CsvSource({"2, 10.79, 0.669", "5, 17.13, 1.754"})
  void selfStartingLimitsAgreeWithItsPort(int p, double ofMean, double ofCovariance) {
    double none = Double.POSITIVE_INFINITY;
    for (List<Double> limits : List.of(List.of(ofMean, none), List.of(none, ofCovariance))) {
      Target target = Target.DEFAULT.withPrecision(0.02);
      Plan plan =
          Product.DESIGNER.adopt(
              Baseline.standard(p),
              1,
              List.of(Product.chart("self-starting")),
              target,
              List.of(),
              limits);
      Expect.near(500, 0, plan.arl0(), limits.toString());
    }
  }
}
