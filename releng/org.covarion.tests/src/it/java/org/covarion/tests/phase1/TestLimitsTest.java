package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.design.DesignCache;
import org.covarion.design.Resources;
import org.covarion.design.internal.phase1.PhaseOneDesigner;
import org.covarion.design.internal.phase1.PhaseOneLimits;
import org.covarion.design.internal.phase1.PhaseOneRisk;
import org.covarion.design.internal.phase1.PhaseOneTrial;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the limits of Phase I tests are found, and what that may cost. */
class TestLimitsTest {
  private static final PhaseOneRisk RISK = new PhaseOneRisk(0.05, false);
  private static final List<Subgroup> SAMPLES = Trials.draw(Naive.correlated(2), "6x4 3x6", 1);

  private static PhaseOneLimits limits(String test, Resources resources) {
    return new PhaseOneDesigner(resources, 1, 199)
        .limits(Trials.of(test, "classical", SAMPLES), RISK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lrt", "sparse-eigenvalue"})
  void threadsHaveNoEffect(String test) {
    assertEquals(
        limits(test, new Resources(1, DesignCache.NONE, Progress.NONE)),
        limits(test, new Resources(3, DesignCache.NONE, Progress.NONE)));
  }

  @Test
  void theCacheTellsTestsApartAndGivesBackTheSameLimits() {
    Map<String, double[]> kept = new HashMap<>();
    Resources caching =
        new Resources(1, (key, work) -> kept.computeIfAbsent(key, k -> work.get()), Progress.NONE);
    for (String test : List.of("lrt", "gini", "lrt")) {
      assertEquals(limits(test, Resources.standard()), limits(test, caching));
    }
    assertEquals(2, kept.size());
  }

  @Test
  void itCanBeCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> limits("lrt", new Resources(1, DesignCache.NONE, cancelled)));
  }

  @Test
  void aLongPhaseOneNeedsNoSimulationForT2() {
    List<Subgroup> samples = Trials.draw(Naive.correlated(2), "5000x1", 1);
    PhaseOneDesigner designer = Trials.designer(1, PhaseOneDesigner.USUAL_REPLICATES);
    PhaseOneLimits exact = designer.limits(Trials.of("t2", "classical", samples), RISK);
    PhaseOneTrial mcd = Trials.of("t2", "mcd", samples);
    PhaseOneLimits robust = designer.limits(mcd, RISK);
    assertEquals(PhaseOneLimits.Source.EXACT_LAW, exact.source());
    assertEquals(PhaseOneLimits.Source.LARGE_SAMPLE_LAW, robust.source());
    // For two variables, Hotelling's law has the tail (1 + x/ν)^(−(ν − 1)/2).
    double nu = mcd.fit().estimation().orElseThrow().degreesOfFreedom();
    double tail = Math.pow(1 + robust.bySize().get(1).upper() / nu, -(nu - 1) / 2);
    Expect.close(0.95, Math.pow(1 - tail, 5000), 1e-8, "no false alarm");
  }

  /** Under a robust, affine equivariant fit the limit depends on the shape of the data alone. */
  @Test
  void aWildRowLeavesARobustLimitAlone() {
    List<Subgroup> samples = Trials.draw(Naive.correlated(2), "30x1", 1);
    PhaseOneLimits before =
        Trials.designer(1, 199).limits(Trials.of("t2", "spatial-median", samples), RISK);
    Arrays.fill(samples.get(4).rows()[0], -1e9);
    PhaseOneLimits after =
        Trials.designer(1, 199).limits(Trials.of("t2", "spatial-median", samples), RISK);
    Expect.close(before.bySize().get(1).upper(), after.bySize().get(1).upper(), 1e-3, "limit");
  }

  @Test
  void aRiskBeyondTheSimulationStillWidensTheLimitAndIsCalledRough() {
    PhaseOneTrial trial = Trials.of("lrt", "classical", SAMPLES);
    PhaseOneLimits rare = Trials.designer(1, 999).limits(trial, new PhaseOneRisk(1e-4, false));
    PhaseOneLimits rarer = Trials.designer(1, 999).limits(trial, new PhaseOneRisk(1e-8, false));
    assertTrue(rare.rough());
    assertTrue(rarer.bySize().get(4).upper() > rare.bySize().get(4).upper());
    assertFalse(Trials.designer(1, 999).limits(trial, RISK).rough());
  }

  @Test
  void aTestThatWouldTakeHoursIsRefused() {
    PhaseOneTrial trial =
        Trials.of(
            "depth-change-point:depth=simplicial",
            "classical",
            Trials.draw(Naive.correlated(2), "8000x1", 1));
    assertThrows(InputException.class, () -> Trials.designer(1, 99).limits(trial, RISK));
  }

  /** So many samples are searched on a grid, which must still end beside the change. */
  @Test
  void theSearchOfALongPhaseOneClosesInOnTheChange() {
    Baseline process = Naive.correlated(2);
    List<Subgroup> samples = new ArrayList<>(Trials.draw(process, "617x1", 1));
    samples.addAll(Trials.draw(Naive.shifted(process, "mean=20"), "383x1", 2));
    PhaseOneTrial trial = Trials.of("depth-change-point", "classical", samples);
    List<Reading> readings = Trials.designer(1, 19).limits(trial, RISK).judge(trial);
    assertArrayEquals(
        new int[] {617}, IntStream.range(0, 1000).filter(i -> readings.get(i).signal()).toArray());
    assertTrue(readings.stream().filter(r -> !Double.isNaN(r.statistic())).count() < 50);
  }
}
