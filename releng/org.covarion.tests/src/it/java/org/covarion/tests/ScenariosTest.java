package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import org.apache.commons.math3.distribution.FDistribution;
import org.covarion.api.model.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other laws than the normal, and tuning for a change. */
class ScenariosTest {
  /**
   * The reference must follow the law too. Its own luck adds about 4% to the error of each figure.
   */
  @ParameterizedTest
  @CsvSource({"sign-ewma, t:df=3", "depth, skewed", "spatial-sign-maxnorm, t:df=3"})
  void aDistributionFreeChartKeepsItsRateUnderAnotherLaw(String chart, String law) {
    JsonObject json =
        Command.run("arl -p 3 --arl0 50 --precision 0.02 --chart {} --law {} --json", chart, law)
            .json();
    Expect.near(
        50, 50 * Math.sqrt(0.02 * 0.02 + 2 * 0.04 * 0.04), Command.estimate(json, "arl"), chart);
  }

  private static Estimate arl(String words) {
    return Command.estimate(Command.run("arl --chart t2 --upper 10 --json " + words).json(), "arl");
  }

  /** With unit covariance, T² is p(ν − 2)/ν times F on p and ν. */
  @Test
  void studentRowsGiveAnFLaw() {
    Expect.near(
        1 / (1 - new FDistribution(2, 3).cumulativeProbability(10 * 3 / 2.0)),
        0,
        arl("-p 2 --law t:df=3"),
        "t");
  }

  /**
   * The usual rows have the variance 1/1.8 and the wild ones 9/1.8, and the change doubles both.
   */
  @Test
  void contaminatedRowsGiveAMixture() {
    double chance = 0.9 * Math.exp(-5 * 1.8 / 2) + 0.1 * Math.exp(-5 * 1.8 / 18);
    Expect.near(
        1 / chance, 0, arl("-p 2 --law contaminated:fraction=0.1 --shift scale=2"), "contaminated");
  }

  /** The default is an exponential variable less 1. */
  @Test
  void skewedRowsHaveOneLongTail() {
    Expect.near(Math.exp(1 + Math.sqrt(10)), 0, arl("-p 1 --law skewed"), "skewed");
  }

  private static JsonObject tuned(String words) {
    return Command.run("design --json " + words)
        .json()
        .getAsJsonArray("tuning")
        .get(0)
        .getAsJsonObject();
  }

  /**
   * The CUSUM of the likelihood ratio for the very change is the best of all (Moustakides 1986).
   */
  @Test
  void tuningReachesTheKnownOptimum() {
    JsonObject best = tuned("-p 3 -n 5 --chart trace-cusum:k=30 --tune k --shift scale=1.5");
    String optimal = "trace-cusum:k=" + 12 * 1.5 * Math.log(1.5) / 0.5;
    Estimate arl =
        Command.estimate(
            Command.run("arl -p 3 -n 5 --shift scale=1.5 --json --chart " + optimal).json(), "arl");
    Expect.near(arl.value(), arl.standardError(), Command.estimate(best, "arl"), best.toString());
  }

  @Test
  void aLargerShiftCallsForALargerWeight() {
    String words = "-p 2 --chart mewma --tune lambda --shift mean=";
    assertTrue(tuned(words + 0.5).get("value").getAsDouble() < 0.1);
    assertTrue(tuned(words + 3).get("value").getAsDouble() > 0.4);
  }

  @Test
  void aChoiceIsTriedWholeAndEndsUpInThePlan() {
    JsonObject plan =
        Command.run(
                "design -p 3 -n 3 --chart surtihadi --tune case --shift scale=2 --precision 0.03"
                    + " --json")
            .json();
    assertEquals(
        3, plan.getAsJsonArray("tuning").get(0).getAsJsonObject().getAsJsonArray("trials").size());
    assertTrue(plan.get("charts").toString().contains("common-factor"), plan.toString());
  }

  @Test
  void wrongUsageIsRefused() {
    Command.run("arl -p 2 --chart t2 --law cauchy").assertRefused("no law 'cauchy'");
    Command.run("arl -p 2 --chart t2 --law t:df=2").assertRefused("df is 2");
    Command.run("design -p 2 --chart mewma --tune lambda").assertRefused("--shift");
    Command.run("design -p 2 --chart mewma --shift mean=1").assertRefused("--tune");
    Command.run("design -p 2 --tune lambda --shift mean=1").assertRefused("one chart");
    Command.run("design -p 2 --chart mewma --tune k --shift mean=1")
        .assertRefused("choose from lambda");
  }
}
