package org.covarion.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.runtime.Fitter;
import org.covarion.tests.Command;
import org.covarion.tests.Examples;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.Shared;
import org.covarion.workflow.Diagnosing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The default diagnosis on simulated changes: 6 variables that correlate at 0.3, 500 Phase I rows,
 * and then 100 rows in control and 60 changed ones. The figures go to standard output.
 */
class ChangePointStudyTest {
  private static final int P = 6;
  private static final int TRIALS = 200;
  private static final int BEFORE = 100;
  private static final Baseline PROCESS = process();
  private static final Spec METHOD = Spec.parse("change-point");

  private static Baseline process() {
    double[][] covariance = new double[P][P];
    for (int at = 0; at < P * P; at++) {
      covariance[at / P][at % P] = (at / P == at % P ? 1 : 0.3) * Math.pow(10, at / P + at % P - 5);
    }
    return Naive.normal(new double[] {5, -3, 1000, 0, 7, 20}, covariance);
  }

  private static Diagnosis trial(int trial, String... shifts) {
    Baseline baseline =
        new Fitter(Product.CATALOGUE, Spec.parse("classical"), Optional.empty())
            .fit(PROCESS.variables(), Naive.samples(PROCESS, 500, 1, 3L * trial));
    List<Subgroup> samples = new ArrayList<>(Naive.samples(PROCESS, BEFORE, 1, 3L * trial + 1));
    samples.addAll(Naive.samples(Naive.shifted(PROCESS, shifts), 60, 1, 3L * trial + 2));
    return new Diagnosing(Product.CATALOGUE, baseline, 1).diagnose(METHOD, samples, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "sd:x3=2, VARIANCE, x3",
    "correlation:x2+x5=-0.5, CORRELATION, x2 x5",
    "mean:x4=1.5, MEAN, x4"
  })
  void theTopFindingIsRight(String shift, ParameterChange.Kind kind, String variables) {
    int right = 0;
    int alone = 0;
    int covered = 0;
    double[] errors = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      Diagnosis found = trial(trial, shift);
      List<ParameterChange> changes = found.findings().changes();
      boolean top =
          !changes.isEmpty()
              && changes.get(0).kind() == kind
              && String.join(" ", changes.get(0).variables()).equals(variables);
      right += top ? 1 : 0;
      alone += top && changes.size() == 1 ? 1 : 0;
      covered +=
          found
                  .began()
                  .filter(
                      began ->
                          began.earliest().number() <= BEFORE + 1
                              && began.latest().number() > BEFORE)
                  .isPresent()
              ? 1
              : 0;
      errors[trial] =
          found
              .began()
              .map(began -> Math.abs(began.best().number() - BEFORE - 1))
              .orElse((long) BEFORE);
    }
    double median = StatUtils.percentile(errors, 50);
    System.out.printf(
        "%s: right %d, and alone %d; covered %d of %d; median error %s%n",
        shift, right, alone, covered, TRIALS, median);
    assertTrue(right >= 0.9 * TRIALS, right + " right");
    assertTrue(median <= 3, "median error " + median);
  }

  @Test
  void withNoChangeItSeldomNamesAnything() {
    int trials = 5 * TRIALS;
    long named =
        IntStream.range(0, trials)
            .filter(trial -> !trial(trial).findings().changes().isEmpty())
            .count();
    System.out.printf("no change: named in %d of %d%n", named, trials);
    assertTrue(named <= 0.05 * trials + 2 * Math.sqrt(trials * 0.05 * 0.95), named + " named");
  }

  private static JsonObject diagnose(String file) {
    return Command.run(
            "diagnose {} --reference {} --json", Shared.file(file), Shared.file("tep_d00.csv"))
        .json();
  }

  /** The fault is a random variation of the cooling water's inlet temperature, from row 161. */
  @Test
  void theReactorLeadsOnTennesseeEastmanFault11() {
    JsonObject json = diagnose("tep_d11_te.csv");
    String first =
        json.getAsJsonArray("changes").get(0).getAsJsonObject().get("variables").toString();
    assertTrue(Set.of("[\"xmeas_9\"]", "[\"xmv_10\"]").contains(first), first);
    assertEquals(161, json.get("changePoint").getAsInt(), 10);
  }

  @Test
  void monitorDiagnosesItsFirstAlarmInTheUsersUnits() {
    Command run =
        Command.run("monitor {} --reference {} --chart trace", Examples.NEW, Examples.REFERENCE);
    assertTrue(
        run.out().contains("Began at L03") && run.out().contains("The spread of etch_cd rose"),
        run.out());
  }
}
