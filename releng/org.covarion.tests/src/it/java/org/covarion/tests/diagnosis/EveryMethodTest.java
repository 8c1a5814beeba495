package org.covarion.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.runtime.Kind;
import org.covarion.tests.Command;
import org.covarion.tests.Examples;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every diagnostic must do, whatever the units and however awkward the rows. */
class EveryMethodTest {
  private static final Baseline PROCESS = Naive.correlated(4);
  private static final Set<String> FOR_ONE_ROW =
      Set.of("t2-contribution", "myt", "intervals", "wilks-decomposition");
  private static final Set<String> FOR_MEANS_ALONE = Set.of("t2-contribution", "myt");

  static List<String> ids() {
    return Methods.IDS;
  }

  private static List<Subgroup> mapped(List<Subgroup> samples, UnaryOperator<double[]> map) {
    return samples.stream()
        .map(each -> new Subgroup("", Arrays.stream(each.rows()).map(map).toArray(double[][]::new)))
        .toList();
  }

  private static void assertSound(Findings found) {
    found.terms().forEach(term -> assertTrue(Double.isFinite(term.value()), term.toString()));
    double last = Double.MAX_VALUE;
    for (ParameterChange change : found.changes()) {
      assertTrue(Double.isFinite(change.after()) && change.score() <= last, change.toString());
      last = change.score();
    }
    assertEquals(found.changes().size(), Set.copyOf(Methods.named(found)).size());
    assertEquals(found.changes().isEmpty(), found.remarks().toString().contains("too thin"));
  }

  private static void assertSoundOrRefused(String id, Baseline baseline, List<Subgroup> samples) {
    try {
      assertSound(Methods.run(id, baseline, samples));
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith(id + ": it needs "), e.getMessage());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void unitsAndOffsetsChangeOnlyTheFigures(String id) {
    double[] unit = {1e-9, 1e12, -3, 1};
    double[] offset = {0, 0, 5, 1e7};
    UnaryOperator<double[]> convert =
        row -> IntStream.range(0, 4).mapToDouble(k -> offset[k] + unit[k] * row[k]).toArray();
    List<Subgroup> phaseOne = Naive.samples(PROCESS, 30, 5, 1);
    List<Subgroup> later = Naive.samples(Naive.shifted(PROCESS, "sd:x2=3", "mean:x2=3"), 8, 5, 2);
    Findings plain = Methods.run(id, Methods.fit(phaseOne), later);
    Findings converted =
        Methods.run(id, Methods.fit(mapped(phaseOne, convert)), mapped(later, convert));
    assertEquals(plain, Methods.run(id, Methods.fit(phaseOne), later));
    assertEquals(List.of("x2"), plain.changes().get(0).variables());
    assertEquals(Methods.named(plain).get(0), Methods.named(converted).get(0));
    Expect.close(
        1e12 * plain.changes().get(0).before(), converted.changes().get(0).before(), 1e-9, id);
    Expect.close(
        1e12 * plain.changes().get(0).after(), converted.changes().get(0).after(), 1e-9, id);
    // A change of sign gives the simulations other draws.
    unit[2] = 3;
    Findings same = Methods.run(id, Methods.fit(mapped(phaseOne, convert)), mapped(later, convert));
    assertEquals(Methods.named(plain), Methods.named(same));
    Expect.close(plain.changes().get(0).score(), same.changes().get(0).score(), 1e-6, id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void rowsJustLikeTheBaselineAreTooThin(String id) {
    Findings found = Methods.run(id, PROCESS, Methods.exactly(PROCESS, 20));
    assertSound(found);
    assertEquals(List.of(), found.changes());
  }

  @ParameterizedTest
  @MethodSource("ids")
  void oneOrTwoVariablesAreEnough(String id) {
    boolean means = FOR_MEANS_ALONE.contains(id);
    for (Baseline process : List.of(Naive.correlated(1), Naive.correlated(2))) {
      Baseline fit = Methods.fit(Naive.samples(process, 100, 1, 1));
      for (Baseline baseline : List.of(process, fit)) {
        Baseline changed = Naive.shifted(baseline, means ? "mean=2" : "sd=3");
        Findings found = Methods.run(id, baseline, Methods.exactly(changed, 20));
        assertEquals(List.of(means ? "mean x1" : "variance x1"), Methods.named(found));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void oneRowGetsAnAnswerOrARefusal(String id) {
    double[] row = PROCESS.mean();
    row[2] += 6 * PROCESS.standardDeviation(2);
    List<Subgroup> one = List.of(new Subgroup("", new double[][] {row}));
    if (FOR_ONE_ROW.contains(id)) {
      assertEquals(List.of("mean x3"), Methods.named(Methods.run(id, PROCESS, one)));
    } else {
      Exception refusal = assertThrows(InputException.class, () -> Methods.run(id, PROCESS, one));
      assertTrue(refusal.getMessage().contains("changed rows, and has 1"), refusal.getMessage());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void awkwardRowsGiveFiniteFigures(String id) {
    Baseline wide = Naive.correlated(10);
    assertSoundOrRefused(
        id,
        Methods.fit(Naive.samples(wide, 12, 1, 1)),
        Naive.samples(Naive.shifted(wide, "sd=9"), 8, 1, 2));
    List<Subgroup> later = Naive.samples(PROCESS, 20, 1, 3);
    List<Subgroup> wild = new ArrayList<>(later);
    wild.add(new Subgroup("", new double[][] {{1e15, -1e15, 1e15, 10}}));
    for (Baseline baseline : List.of(PROCESS, Methods.fit(Naive.samples(PROCESS, 50, 1, 4)))) {
      assertSound(Methods.run(id, baseline, wild));
      assertSound(Methods.run(id, baseline, mapped(later, row -> PROCESS.mean())));
      assertSound(
          Methods.run(id, baseline, mapped(later, x -> new double[] {x[0], x[0], x[2], x[3]})));
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void aStuckGaugeIsNamedByWhatSeesADecrease(String id) {
    List<Subgroup> stuck =
        mapped(Methods.exactly(PROCESS, 20), x -> new double[] {x[0], 17, x[2], x[3]});
    Findings found = Methods.run(id, PROCESS, stuck);
    assertSound(found);
    if (!FOR_MEANS_ALONE.contains(id) && !id.matches("wilks.*|fault.*")) {
      assertEquals(List.of("variance x2"), Methods.named(found));
      assertEquals(0, found.changes().get(0).after());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void aBaselineFromTooFewRowsIsRefusedWhereItWouldBeInverted(String id) {
    Baseline thin = PROCESS.estimatedBy(Estimation.classical(3, 1));
    List<Subgroup> later = Naive.samples(PROCESS, 20, 1, 1);
    if (id.equals("intervals")) {
      assertSound(Methods.run(id, thin, later));
    } else {
      Exception refusal = assertThrows(InputException.class, () -> Methods.run(id, thin, later));
      assertTrue(refusal.getMessage().contains("2 degrees of freedom for 4"), refusal.getMessage());
    }
  }

  @Test
  void theTextKeepsAFlaggedTermAmongMany(@TempDir Path folder) throws IOException {
    Baseline wide = Baseline.standard(12);
    Path file = folder.resolve("baseline.json");
    Files.writeString(
        file,
        new Gson()
            .toJson(
                Map.of(
                    "format",
                    1,
                    "variables",
                    wide.variables(),
                    "mean",
                    wide.mean(),
                    "covariance",
                    wide.covariance())));
    StringBuilder table = new StringBuilder(String.join(",", wide.variables()) + "\n");
    for (double[] row : Methods.exactly(Naive.shifted(wide, "sd:x12=9"), 30).get(0).rows()) {
      table.append(Arrays.toString(row).replaceAll("[\\[\\] ]", "")).append('\n');
    }
    String text =
        Command.withInput(table.toString(), "diagnose - --baseline {} --method intervals", file)
            .out();
    assertTrue(text.contains("spread of x12, at least") && text.contains("and 8 more"), text);
  }

  /** Fault 11 makes the reactor's cooling water vary at random, from row 161 on. */
  @ParameterizedTest
  @MethodSource("ids")
  void fiftyTwoVariablesOfAPlant(String id) {
    Estimator classical = Product.CATALOGUE.get(Kind.ESTIMATOR, "classical").provider();
    List<Subgroup> phaseOne = Shared.samples("tep_d00");
    Baseline fit =
        classical.fit(
            Baseline.standard(52).variables(), phaseOne, Settings.of(classical, Map.of()));
    Findings found =
        Methods.run(id + ":alpha=0.2", fit, Shared.samples("tep_d11_te").subList(160, 960));
    assertSound(found);
    if (!FOR_MEANS_ALONE.contains(id)) {
      // The flow of that water, and the reactor's temperature.
      assertTrue(
          Methods.named(found).containsAll(List.of("variance x51", "variance x9")),
          Methods.named(found).toString());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theCommandLineGivesTheChangesAndTheTerms(String id) {
    JsonObject json =
        Command.run(
                "diagnose {} --reference {} --json --method {}",
                Examples.NEW,
                Examples.REFERENCE,
                id)
            .json();
    assertFalse(json.getAsJsonArray("terms").isEmpty());
    assertEquals(
        !FOR_MEANS_ALONE.contains(id),
        json.get("summary").getAsString().contains("The spread of etch_cd rose"));
  }
}
