package org.covarion.workflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.design.Resources;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;

/** Runs the Phase I tests of a request over the samples that a baseline was fitted to. */
final class PhaseOneTests {
  private final Catalogue catalogue;
  private final Resources resources;
  private final PhaseOneRequest request;

  PhaseOneTests(Catalogue catalogue, Resources resources, PhaseOneRequest request) {
    this.catalogue = catalogue;
    this.resources = resources;
    this.request = request;
  }

  /**
   * Returns a point for each sample.
   *
   * @param positions those of the samples that were fitted; the others get gaps
   */
  PhaseOne.Result run(
      List<Subgroup> samples, List<Integer> positions, Baseline baseline, Advice advice) {
    List<Subgroup> kept = positions.stream().map(samples::get).toList();
    List<ChartHeading> headings = new ArrayList<>();
    List<List<Reading>> columns = new ArrayList<>();
    double alpha = request.alpha().orElse(perSample(kept.size() * (double) request.tests().size()));
    for (Spec spec : request.tests()) {
      Installed<PhaseOneTest> test = catalogue.get(Kind.TEST, spec.id());
      Settings settings = Settings.of(test.provider(), spec.arguments());
      List<Reading> readings = test.call(each -> each.test(kept, baseline, alpha, settings));
      List<Reading> column = new ArrayList<>(Collections.nCopies(samples.size(), Reading.GAP));
      for (int i = 0; i < positions.size(); i++) {
        column.set(positions.get(i), readings.get(i));
      }
      columns.add(column);
      List<String> components = List.of(test.provider().statistic());
      headings.add(
          new ChartHeading(
              settings.spec(), Optional.empty(), test.description().title(), components));
    }
    return new PhaseOne.Result(baseline, headings, points(samples, columns));
  }

  /** Šidák's rate, at which so many independent checks have the overall risk. */
  private double perSample(double checks) {
    return -Math.expm1(Math.log1p(-request.falseAlarm()) / checks);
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
