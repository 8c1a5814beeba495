package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.contract.Check;
import org.covarion.contract.Contract;
import org.covarion.contract.Verdict;
import org.covarion.math.law.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract suite can fail: each chart here has one fault, which its clause must find. */
class BrokenChartsTest {
  private static final Traits TRAITS = Traits.detecting(Change.MEAN).needing(Sizes.INDIVIDUALS);
  private static final Function<Memory, Chart> SOUND =
      memory -> (sample, out) -> out.put(0, sample.mean()[0]);

  private static Arguments fault(String clause, Traits traits, Function<Memory, Chart> factory) {
    return Arguments.of(clause, Guest.of("broken", traits, factory));
  }

  static Stream<Arguments> faults() {
    Blueprint wrongLaw =
        Blueprint.of(ChartComponent.upper("x").withLaw(Laws.scaled(Laws.NORMAL, 1.1)), SOUND);
    ReferenceCase example =
        new ReferenceCase.Statistic(
            "a sum", "broken", Baseline.standard(1), new double[][][] {{{2}}}, 2.1, 0.05);
    return Stream.of(
        Arguments.of(
            "keeps its ARL0",
            new Guest("broken", TRAITS.memoryless(), setup -> wrongLaw, List.of())),
        Arguments.of(
            "agrees with its reference",
            new Guest("broken", TRAITS.memoryless(), setup -> wrongLaw, List.of(example))),
        fault(
            "detects mean",
            TRAITS,
            memory -> (sample, out) -> out.put(0, sample.standardized(0)[1])),
        fault(
            "change of units",
            TRAITS,
            memory -> (sample, out) -> out.put(0, sample.raw(0)[0] + sample.raw(0)[1])),
        fault("invariance that it declares", TRAITS.invariant(Invariance.AFFINE), SOUND),
        fault("needs no baseline", TRAITS.selfStarting(), SOUND),
        fault("has no memory", TRAITS.memoryless(), memory -> average(memory.array("sum", 1))),
        fault("saved state", TRAITS, memory -> average(new double[1])),
        fault("starts afresh", TRAITS, memory -> average(new double[1])),
        fault(
            "survives",
            TRAITS,
            memory ->
                (sample, out) ->
                    out.put(0, sample.mean()[0] * (sample.mean()[1] / sample.mean()[1]))),
        fault(
            "leaves the sample",
            TRAITS,
            memory -> (sample, out) -> out.put(0, sample.whitened(0)[0]++)),
        fault(
            "plotted limits",
            TRAITS,
            memory -> (sample, out) -> out.put(0, sample.mean()[0] - 1, sample.mean()[0])),
        fault(
            "every shape",
            TRAITS,
            memory -> (sample, out) -> out.put(0, sample.mean()[0] + sample.mean()[2])));
  }

  private static Chart average(double[] sum) {
    return (sample, out) -> {
      sum[0] = sum[0] / 2 + sample.mean()[0];
      out.put(0, sum[0]);
    };
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void theClauseFindsTheFault(String clause, Guest guest) {
    guest.whileInstalled(
        () -> {
          List<Verdict> findings =
              new Contract(Product.CATALOGUE, Contract.QUICK)
                  .ofChart("broken").stream()
                      .filter(check -> check.name().contains(clause))
                      .map(Check::run)
                      .toList();
          assertTrue(findings.stream().anyMatch(finding -> !finding.passed()), findings.toString());
        });
  }

  @Test
  void aSoundGuestPasses() {
    Guest.of("sound", TRAITS.memoryless(), SOUND)
        .whileInstalled(
            () ->
                ContractTest.assertKept(
                    new Contract(Product.CATALOGUE, Contract.QUICK).ofChart("sound")));
  }
}
