package org.covarion.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.design.Resources;
import org.covarion.design.internal.phase1.PhaseOneDesigner;
import org.covarion.design.internal.phase1.PhaseOneLimits;
import org.covarion.design.internal.phase1.PhaseOneRisk;
import org.covarion.design.internal.phase1.PhaseOneTrial;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Configured;
import org.covarion.runtime.Kind;

/**
 * Runs the Phase I tests of a request over the samples that a baseline was fitted to. The tests
 * have equal shares of an overall risk.
 */
final class PhaseOneTests {
  private final Catalogue catalogue;
  private final PhaseOneDesigner designer;
  private final PhaseOneRequest request;

  PhaseOneTests(Catalogue catalogue, Resources resources, PhaseOneRequest request) {
    this.catalogue = catalogue;
    this.request = request;
    designer = new PhaseOneDesigner(resources, request.seed(), PhaseOneDesigner.USUAL_REPLICATES);
  }

  /**
   * Returns the points that signal as not belonging with the rest. The first sample after a change
   * is not one of them, as leaving it out would only move the change to the next.
   */
  static List<Point> outliers(Catalogue catalogue, PhaseOne.Result result) {
    List<ChartHeading> headings = result.headings();
    int[] tests =
        IntStream.range(0, headings.size())
            .filter(
                t ->
                    !catalogue
                        .get(Kind.TEST, headings.get(t).chart().id())
                        .provider()
                        .locatesChange())
            .toArray();
    return result.points().stream()
        .filter(point -> Arrays.stream(tests).anyMatch(point::signals))
        .toList();
  }

  /**
   * Returns the outliers that one round of cleaning may remove. A gross one can drag the fit so far
   * that good samples signal. So if over a quarter do, only those go that are at least half as many
   * times their upper limit as the worst.
   */
  static List<Point> removable(List<Point> outliers, Baseline baseline) {
    double worst = outliers.stream().mapToDouble(PhaseOneTests::excess).max().orElse(0);
    boolean swamped = 4L * outliers.size() > baseline.estimation().orElseThrow().samples();
    return outliers.stream().filter(point -> !swamped || excess(point) >= worst / 2).toList();
  }

  private static double excess(Point point) {
    return point.charts().stream()
        .flatMap(List::stream)
        .filter(reading -> reading.signal() && reading.statistic() > reading.upper())
        .mapToDouble(reading -> Math.abs(reading.statistic() / reading.upper()))
        .max()
        .orElse(0);
  }

  /**
   * Returns a point for each sample. It gives no advice on a round that cleaning will repeat.
   *
   * @param positions those of the samples that were fitted; the others get gaps
   */
  PhaseOne.Result run(
      List<Subgroup> samples, List<Integer> positions, Baseline baseline, Advice advice) {
    List<Subgroup> kept = positions.stream().map(samples::get).toList();
    List<PhaseOneTrial> trials =
        request.tests().stream().map(spec -> trial(spec, kept, baseline)).toList();
    PhaseOneRisk risk =
        new PhaseOneRisk(request.alpha().orElse(request.falseAlarm()), request.alpha().isPresent())
            .share(1.0 / trials.size());
    List<PhaseOneLimits> limits = trials.stream().map(t -> designer.limits(t, risk)).toList();
    List<List<Reading>> columns = new ArrayList<>();
    for (int t = 0; t < trials.size(); t++) {
      PhaseOneTrial trial = trials.get(t);
      Iterator<Reading> readings = limits.get(t).judge(trial).iterator();
      List<Reading> column = new ArrayList<>(Collections.nCopies(samples.size(), Reading.GAP));
      positions.stream()
          .filter(i -> trial.allows(samples.get(i)))
          .forEachOrdered(i -> column.set(i, readings.next()));
      columns.add(column);
    }
    PhaseOne.Result result =
        new PhaseOne.Result(
            baseline,
            trials.stream().map(PhaseOneTests::heading).toList(),
            points(samples, columns));
    if (!request.clean() || outliers(catalogue, result).isEmpty()) {
      for (int t = 0; t < trials.size(); t++) {
        new PhaseOneTestAdvice(trials.get(t), advice).give(limits.get(t), result.points(), t);
      }
    }
    return result;
  }

  private PhaseOneTrial trial(Spec spec, List<Subgroup> samples, Baseline baseline) {
    Configured<PhaseOneTest> test = Configured.of(catalogue, Kind.TEST, spec);
    checkSize(test, Subgroup.commonestSize(samples), baseline.dimension());
    Spec fitting =
        test.call(PhaseOneTest::estimator)
            .filter(own -> !own.id().equals(request.estimator().id()))
            .orElse(request.estimator());
    Configured<Estimator> estimator = Configured.of(catalogue, Kind.ESTIMATOR, fitting);
    Baseline fit =
        fitting.equals(request.estimator())
            ? baseline
            : estimator.call((each, settings) -> each.fit(baseline.variables(), samples, settings));
    return new PhaseOneTrial(test, estimator, samples, fit);
  }

  private static void checkSize(Configured<PhaseOneTest> test, int n, int p) {
    Sizes sizes = test.provider().sizes();
    if (!sizes.allows(n, p)) {
      throw new InputException(
          test.id(),
          "the test needs " + sizes + ", but the samples have n = " + n + " and p = " + p,
          n < sizes.least(p)
              ? "group the rows with --subgroup or --subgroup-size, or choose another test"
              : "choose another test");
    }
  }

  private static ChartHeading heading(PhaseOneTrial trial) {
    return new ChartHeading(
        trial.test().settings().spec(),
        Optional.empty(),
        trial.test().installed().description().title(),
        List.of(trial.test().provider().component().name()));
  }

  private static List<Point> points(List<Subgroup> samples, List<List<Reading>> columns) {
    return IntStream.range(0, samples.size())
        .mapToObj(
            i ->
                new Point(
                    i + 1L,
                    samples.get(i).label(),
                    samples.get(i).size(),
                    columns.stream().map(column -> List.of(column.get(i))).toList(),
                    Optional.empty()))
        .toList();
  }
}
