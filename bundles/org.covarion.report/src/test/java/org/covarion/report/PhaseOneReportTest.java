package org.covarion.report;

import static org.covarion.report.Reports.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.junit.jupiter.api.Test;

class PhaseOneReportTest {
  private static final Check SMALL = Check.fail(Topic.SIZE, "It is small.", "Collect more.");

  /**
   * Returns a report of 12 rows of p variables, of which the last two have a correlation of 0.6. In
   * those two, row i has T² = i, and row 10 is left out.
   */
  static String page(int p, double limit) throws IOException {
    List<String> names = new ArrayList<>(Baseline.standard(p).variables());
    names.set(p - 1, Reports.MARKUP);
    double[][] covariance = Baseline.standard(p).covariance();
    covariance[p - 1][p - 2] = 0.6;
    covariance[p - 2][p - 1] = 0.6;
    List<Subgroup> samples = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      double[] row = new double[p];
      row[p - 2] = Math.sqrt(i) * Math.cos(i);
      row[p - 1] = Math.sqrt(i) * (0.6 * Math.cos(i) + 0.8 * Math.sin(i));
      samples.add(new Subgroup("lot " + i, new double[][] {row}));
      points.add(
          Reports.point(
              i, "lot " + i, i == 10 ? Reading.GAP : new Reading(i, Double.NaN, limit, i > limit)));
    }
    Estimation fit =
        Estimation.classical(11, 1)
            .excluding(List.of(new Estimation.Exclusion(10, "lot 10", "a spill")));
    StringWriter out = new StringWriter();
    new PhaseOneReport(
            "line.csv",
            Baseline.of(names, new double[p], covariance).estimatedBy(fit),
            List.of(
                new ChartHeading(Spec.parse("demo"), Optional.empty(), "Distance", List.of("D"))),
            points,
            samples,
            List.of(Check.pass(Topic.NORMALITY, "It is normal."), SMALL))
        .write(out, List.of("A note."), List.of(SMALL.message(), "A gap."), "1", Instant.EPOCH);
    return out.toString();
  }

  @Test
  void verdictCountsTheSamplesTestedAndNamesTheChecksThatFailed() throws IOException {
    assertEquals(
        "Not in control: 2 of 11 samples signalled Look for a cause at lot 11 and lot 12."
            + " The baseline leaves out 1 sample. 1 of the 2 checks below needs attention: size.",
        text(page(2, 10.5), "verdict"));
    assertTrue(text(page(2, 20), "verdict").startsWith("No signal in 11 samples"));
  }

  @Test
  void failedCheckIsGivenOnceWithItsRemedy() throws IOException {
    String page = page(2, 20);
    assertEquals(
        "Checks Normality passed It is normal. Size failed It is small. Collect more.",
        text(page, "checks"));
    assertEquals("Warnings A gap.", text(page, "warnings"));
  }

  @Test
  void sampleLeftOutHasItsReasonInTheTableAndThePlot() throws IOException {
    String page = page(2, 20);
    assertTrue(text(page, "left-out").endsWith("a spill 1 10 (lot 10)"));
    assertTrue(page.contains("\"leftOut\":{\"9\":\"a spill\"}"));
  }

  @Test
  void ellipseOfTwoVariablesPartsTheSignalsFromTheRest() throws IOException {
    String page = page(2, 6.5);
    assertTrue(text(page, "ellipse").contains("The ellipse is the limit of Distance."));
    assertEquals(List.of(6L, 0L, 0L), inside(page, "kept", "signal", "left-out"));
    assertEquals(5, corners(page, "signal").size());
    assertFalse(page.contains("<u id"));
  }

  @Test
  void ellipseOfMoreIsThatOfTheMostCorrelatedPair() throws IOException {
    String page = page(4, 20);
    assertTrue(
        text(page, "ellipse").matches(".*4 variables, x3 and .* most correlated pair \\(0.600.*"));
    // (100/11)·Beta(1, 4) has its upper 1 − 0.95^(1/11) point at 6.72.
    assertEquals(List.of(6L), inside(page, "kept"));
  }

  /** Counts the marks of each kind that lie inside the ellipse, which is convex. */
  private static List<Long> inside(String page, String... kinds) {
    List<double[]> ring = corners(page, "limit");
    Predicate<double[]> isInside =
        mark ->
            IntStream.range(0, ring.size())
                    .mapToObj(k -> isLeftOf(mark, ring.get(k), ring.get((k + 1) % ring.size())))
                    .distinct()
                    .count()
                == 1;
    return Stream.of(kinds)
        .map(kind -> corners(page, kind).stream().filter(isInside).count())
        .toList();
  }

  private static boolean isLeftOf(double[] mark, double[] from, double[] to) {
    return (to[0] - from[0]) * (mark[1] - from[1]) > (to[1] - from[1]) * (mark[0] - from[0]);
  }

  private static List<double[]> corners(String page, String style) {
    Matcher path = Pattern.compile("<path class=\"" + style + "\" d=\"([^\"]*)").matcher(page);
    assertTrue(path.find(), style);
    return Pattern.compile("[ML]([\\d.]+) ([\\d.]+)")
        .matcher(path.group(1))
        .results()
        .map(at -> new double[] {Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))})
        .toList();
  }
}
