package org.covarion.ui.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.junit.jupiter.api.Test;

/** The arithmetic of plots, on seeded random cases. */
class GeometryTest {
  private static final Series SERIES = new Series("title", "x", 0, 0);

  private final Random random = new Random(1);

  @Test
  void noExtremeAndNoSignalIsLostAmongAHundredThousandPoints() {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      double value = i % 97 == 0 ? Double.NaN : random.nextGaussian();
      points.add(
          new Point(
              i + 1,
              "",
              1,
              List.of(List.of(new Reading(value, -3.5, 3.5, Math.abs(value) > 3.5))),
              Optional.empty()));
    }
    for (int trial = 0; trial < 20; trial++) {
      Span span =
          new Span(random.nextInt(100_000), 1 << random.nextInt(3, 18)).within(points.size());
      int columns = random.nextInt(1, 2000);
      List<Envelope.Bin> bins = new Envelope(points, SERIES, span, columns).bins();
      DoubleSummaryStatistics all =
          points.subList(span.first(), span.end()).stream()
              .mapToDouble(point -> SERIES.at(point).statistic())
              .filter(Double::isFinite)
              .summaryStatistics();
      assertEquals(Math.min(columns, span.count()), bins.size());
      assertEquals(
          all.getMax(),
          bins.stream()
              .mapToDouble(Envelope.Bin::most)
              .filter(Double::isFinite)
              .max()
              .orElseThrow());
      assertEquals(
          all.getMin(),
          bins.stream()
              .mapToDouble(Envelope.Bin::least)
              .filter(Double::isFinite)
              .min()
              .orElseThrow());
      IntStream.range(span.first(), span.end())
          .filter(at -> points.get(at).signals())
          .forEach(
              at ->
                  assertTrue(
                      bins.stream()
                          .anyMatch(
                              bin ->
                                  bin.shown().signal()
                                      && Math.abs(bin.position() - at) <= span.count() / columns)));
    }
  }

  @Test
  void zoomingStaysWithinTheSamplesAndKeepsItsAnchorInView() {
    for (int trial = 0; trial < 2000; trial++) {
      int total = random.nextInt(1, 1 << random.nextInt(1, 21));
      Span span = new Span(random.nextInt(total), random.nextInt(total)).within(total);
      int anchor = span.first() + random.nextInt(span.count());
      Span zoomed = span.zoomed(Math.exp(random.nextGaussian()), anchor).within(total);
      assertTrue(
          zoomed.first() >= 0 && zoomed.end() <= total && zoomed.contains(anchor),
          span + " " + zoomed);
    }
  }

  @Test
  void anAxisHasTicksAtAnyScaleAndOffset() {
    for (int trial = 0; trial < 2000; trial++) {
      double least = Math.pow(10, random.nextInt(-12, 12)) * random.nextDouble(1, 10);
      double most = least * (1 + Math.pow(10, random.nextDouble(-9, 6)));
      Axis axis = Axis.around(least, most, random.nextBoolean());
      double[] ticks = axis.ticks(6);
      assertTrue(ticks.length >= 1 && ticks.length <= 7, axis.toString());
      assertTrue(axis.part(least) > 0 && axis.part(most) < 1, axis.toString());
      assertEquals(1, axis.part(Double.POSITIVE_INFINITY));
    }
  }
}
