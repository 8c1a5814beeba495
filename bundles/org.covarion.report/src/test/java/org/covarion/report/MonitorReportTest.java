package org.covarion.report;

import static org.covarion.report.Reports.ARL0;
import static org.covarion.report.Reports.assertHas;
import static org.covarion.report.Reports.chart;
import static org.covarion.report.Reports.context;
import static org.covarion.report.Reports.page;
import static org.covarion.report.Reports.point;
import static org.covarion.report.Reports.points;
import static org.covarion.report.Reports.reading;
import static org.covarion.report.Reports.sections;
import static org.covarion.report.Reports.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.Spec;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Request;
import org.covarion.report.internal.ChartPanels;
import org.covarion.report.internal.Html;
import org.covarion.report.internal.Run;
import org.covarion.report.internal.SignalTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorReportTest {
  @Test
  void verdictSetsTheSignalsAgainstTheArlReached() throws IOException {
    assertHas(
        text(page(points(500, k -> k == 7 || k > 498 ? 11 : 1)), "verdict"),
        "3 of 500 samples signalled",
        "The first signal came at lot 7 (sample 7), on Spread.",
        "about one false alarm in 200 samples, so about 2.5 false alarms",
        "not restarted");
  }

  @Test
  void arlOfCutOffRunsOnlyBoundsTheFalseAlarms() throws IOException {
    ReportContext context = context(new Estimate(1000, 0, true), chart("Spread", "W"));
    String page = page(context, points(10, k -> 1), List.of());
    assertHas(text(page, "verdict"), "at most one false alarm in 1,000 samples, so at most 0.01");
    assertHas(text(page, "settings"), "ARL0 reached more than 1000");
  }

  @Test
  void sectionsComeInTheOrderOfTheirImportance() throws IOException {
    String page =
        page(
            context(ARL0, chart("Spread", "W")), points(2, k -> 11), List.of("Rows were skipped."));
    assertEquals(
        List.of("verdict", "warnings", "charts", "signals", "assumptions", "settings", "baseline"),
        sections(page));
    assertHas(text(page, "warnings"), "Rows were skipped.");
    assertHas(page, "<h1>line.csv</h1>", "4 March 2025, 05:06 UTC · Covarion 1.2.3");
  }

  @Test
  void quietRunHasNoTableOfSignals() throws IOException {
    String page = page(points(1, k -> 1));
    assertHas(text(page, "verdict"), "No signal in 1 sample ");
    assertEquals(
        List.of("verdict", "charts", "assumptions", "settings", "baseline"), sections(page));
  }

  @Test
  void emptyRunClaimsNothing() throws IOException {
    String page = page(List.of());
    assertEquals("There were no samples to monitor", text(page, "verdict"));
    assertEquals(List.of("verdict", "assumptions", "settings", "baseline"), sections(page));
  }

  @Test
  void gapsAreNotPassedAsQuiet() throws IOException {
    assertHas(text(page(points(3, k -> Double.NaN)), "verdict"), "No verdict");
    assertHas(
        text(page(points(3, k -> k < 3 ? Double.NaN : 1)), "verdict"),
        "2 samples could not be judged");
  }

  @ParameterizedTest
  @CsvSource({
    "8, 0, 'add 8 items to the same sample, at once'",
    "1, 1, measure 1 item after the usual interval",
    "3, 0.1, measure 3 items after 0.1 times the usual interval"
  })
  void lastRequestIsShown(int size, double interval, String words) throws IOException {
    var charts = List.of(List.of(reading(1)));
    List<Point> points =
        List.of(
            new Point(1, "1", 5, charts, Optional.of(new Request(99, 2))),
            new Point(2, "2", 5, charts, Optional.of(new Request(size, interval))));
    assertHas(text(page(points), "verdict"), "Next: " + words);
  }

  @Test
  void consecutiveSignalsShareRowsOnlyWhileTheSameChartsSignal() throws IOException {
    List<Point> points =
        List.of(
            point(1, "a", reading(11), reading(1)),
            point(2, "b", reading(11), reading(1)),
            point(3, "c", reading(11), reading(11)));
    String page = page(context(ARL0, chart("EWMA", "W"), chart("EWMA", "W")), points, List.of());
    assertHas(
        text(page, "signals"), "a to b 1–2 2 EWMA [demo#1] c 3 1 EWMA [demo#1] and EWMA [demo#2]");
  }

  @Test
  void ofManyComponentsThoseThatSignalAreShownAndTheRestFolded() throws IOException {
    List<String> names = IntStream.range(0, 20).mapToObj(k -> "v" + k).toList();
    Run run =
        new Run(List.of(new ChartHeading(Spec.parse("demo"), Optional.empty(), "Means", names)));
    List<Reading> readings =
        IntStream.range(0, 20).mapToObj(k -> reading(k == 7 || k == 12 ? 11 : 1)).toList();
    run.add(new Point(1, "1", 1, List.of(readings), Optional.empty()));
    StringWriter out = new StringWriter();
    Html.join(ChartPanels.of(run), SignalTable.of(run)).writeTo(out);
    assertHas(
        text(out.toString(), "charts"),
        "v7  1 signal v12  1 signal 18 more plots, with no signal v0");
    assertHas(out.toString(), "data-component=\"12\"><figcaption>v12", "Means (v7; v12)");
  }

  @Test
  void everySignalIsListedHoweverManyThereAre() throws IOException {
    Random random = new Random(1);
    List<Point> points = points(20_000, k -> random.nextBoolean() ? 11 : 1);
    BitSet expected = new BitSet();
    points.forEach(point -> expected.set((int) point.number(), point.signals()));

    String rows =
        Reports.inside(page(points), "section", "signals").replaceAll("<summary>.*?</summary>", "");
    BitSet listed = new BitSet();
    for (Matcher row = Pattern.compile("lot (\\d+)(?: to lot (\\d+))?").matcher(rows);
        row.find(); ) {
      String last = row.group(2) == null ? row.group(1) : row.group(2);
      listed.set(Integer.parseInt(row.group(1)), Integer.parseInt(last) + 1);
    }
    assertEquals(expected, listed);
  }

  @Test
  void settingsAndBaselineAreSpeltOut() throws IOException {
    String page = page(points(1, k -> 1));
    assertHas(
        text(page, "settings"),
        "The label is the lot.",
        "ARL0 asked for 370 ARL0 reached 200 ± 1.9",
        "Seed 4242",
        "Chart demo:lambda=0.2 Rule runs:k=2 Method simulated",
        "Basis estimated",
        "org.example.charts 2.3.4",
        "W none 10 F, degrees of freedom 2 and 48");
    assertHas(
        text(page, "baseline"),
        "Estimator robust",
        "125 rows in 25 samples",
        "Samples left out 10 and 20",
        "bore 1000000.25 2 mass 7 3",
        "bore and mass -0.500");
    assertHas(text(page, "assumptions"), "allow for the error", "independent", "normally");
  }

  @Test
  void markupStaysText() throws IOException {
    String page = Reports.pageWithMarkup(List.of(reading(11)));
    assertFalse(page.contains("<u id") || page.contains("id=\"injected") || page.contains("<!--"));
    List<String> quoting = new ArrayList<>(sections(page));
    quoting.remove("assumptions");
    assertTrue(quoting.containsAll(List.of("verdict", "changes", "heat", "pair", "terms")));
    for (String section : quoting) {
      assertHas(text(page, section), Reports.ESCAPED);
    }
  }

  @Test
  void pageNeedsNoNetworkAndCreditsUplot() throws IOException {
    String page = page(points(1, k -> 1));
    assertHas(page, "Content-Security-Policy\" content=\"default-src 'none';", "The MIT License");
    assertFalse(Pattern.compile("\\s(src|href)=|url\\(|@import").matcher(page).find());
  }

  @Test
  void runTooLongForAPageIsCountedInFullAndSaysWhatIsNotDrawn() throws IOException {
    StringWriter out = new StringWriter();
    try (MonitorReport report = new MonitorReport(context(ARL0, chart("Spread", "W")), out)) {
      for (int k = 1; k <= 2_000_010; k++) {
        Reading reading = new Reading(1, Double.NaN, 2, k == 2_000_004 || k == 2_000_007);
        report.accept(
            new Point(k, Integer.toString(k), 1, List.of(List.of(reading)), Optional.empty()));
      }
      report.finish(List.of());
    }
    assertHas(
        text(out.toString(), "verdict"), "2 of 2,000,010 samples signalled", "sample 2000004");
    assertHas(out.toString(), "only the first 2,000,000. The other 10, with 2 signals");
  }

  @Test
  void writerIsUntouchedUntilTheEndAndThenLeftOpen() throws IOException {
    StringWriter text = new StringWriter();
    Writer out = new BufferedWriter(text); // which refuses to write once it is closed
    try (MonitorReport report = new MonitorReport(context(ARL0, chart("Spread", "W")), out)) {
      report.accept(point(1, "a", reading(1)));
      out.flush();
      assertEquals("", text.toString());
      report.finish(List.of());
    }
    assertTrue(text.toString().endsWith("</html>\n"));
    out.write("still open");
  }
}
