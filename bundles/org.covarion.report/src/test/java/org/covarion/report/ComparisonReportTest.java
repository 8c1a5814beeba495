package org.covarion.report;

import static org.covarion.report.Reports.assertHas;
import static org.covarion.report.Reports.sections;
import static org.covarion.report.Reports.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.internal.results.Comparison.CurvePoint;
import org.covarion.api.internal.results.Comparison.Entry;
import org.covarion.api.internal.results.Comparison.Misleading;
import org.covarion.api.internal.results.Comparison.Ranking;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.report.internal.host.ComparisonReport;
import org.junit.jupiter.api.Test;

class ComparisonReportTest {
  /** Its curve falls tenfold twice, and ends at the ARL. */
  private static Entry entry(String chart, int size, double arl, double error) {
    List<CurvePoint> curve =
        IntStream.rangeClosed(0, 2)
            .mapToObj(k -> new CurvePoint(k / 2.0, Estimate.exact(arl * Math.pow(10, 2 - k))))
            .toList();
    return new Entry(chart, size, new Estimate(arl, error, false), false, curve);
  }

  private static Ranking ranking(String shift, Entry... entries) {
    return new Ranking(shift, List.of(entries), Optional.empty());
  }

  private static String page(String note, List<Integer> sizes, Ranking... rankings)
      throws IOException {
    StringWriter out = new StringWriter();
    new ComparisonReport(note, new Comparison(4, Target.DEFAULT, sizes, 50, List.of(rankings)))
        .write(out, List.of(note), List.of(note), "1.2.3", Instant.EPOCH);
    return out.toString();
  }

  /** Returns a page with every section, and this text wherever a user can put any. */
  static String fullPage(String text) throws IOException {
    Entry lost = new Entry("slow", 5, new Estimate(900, 80, true), true, List.of());
    Misleading pair = new Misleading(text, "lrt", new Estimate(0.125, 0.004, false));
    return page(
        text,
        List.of(5),
        new Ranking(
            text,
            List.of(entry(text, 5, 4, 0.04), entry("lrt", 5, 6, 0.06), lost),
            Optional.of(pair)),
        ranking("other", entry("lrt", 5, 10, 0.1), entry(text, 5, 10.2, 0.1)));
  }

  @Test
  void winnersComeFirstAndNearTiesAreOwnedUpTo() throws IOException {
    String page = fullPage("a");
    assertEquals(
        List.of("verdict", "warnings", "overview", "curves", "misleading", "settings"),
        sections(page));
    assertHas(
        text(page, "verdict"),
        "depends on the change",
        "a a 4 ± 0.04 lrt (50% longer)",
        "other lrt 10 ± 0.1 a (too close to call)");
    assertHas(text(page, "misleading"), "a a lrt 12.5 ± 0.4");
    assertHas(text(page, "settings"), "Variables 4", "ARL0 370", "after 50 samples", "Seed 1");
  }

  @Test
  void overviewPutsTheAllRounderFirst() throws IOException {
    assertHas(
        text(fullPage("a"), "overview"),
        "a 4 ± 0.04 best 10.2 ± 0.1 ×1.02 lrt 6 ± 0.06 ×1.50 10 ± 0.1 best"
            + " slow † more than 900 ×225 –");
  }

  @Test
  void ofManyChartsOnlyThoseNeverNearTheBestAreFolded() throws IOException {
    Entry[] up =
        IntStream.range(0, 13).mapToObj(k -> entry("c" + k, 5, 1 + k, 0)).toArray(Entry[]::new);
    Entry[] down =
        IntStream.range(0, 13)
            .mapToObj(k -> entry("c" + k, 5, k == 12 ? 1 : 2, 0))
            .toArray(Entry[]::new);
    assertHas(
        text(page("", List.of(5), ranking("up", up), ranking("down", down)), "overview"),
        "c12 13 ×13 1 best 2 more charts, near the best for no change Chart up down c10");
  }

  @Test
  void severalSizesAreRankedAndPlottedByRows() throws IOException {
    String page =
        page("", List.of(10, 2), ranking("up", entry("t2", 10, 2, 0), entry("t2", 2, 5, 0)));
    assertHas(text(page, "verdict"), "t2, n = 2 comes first", "10 t2, n = 10 (100% longer)");
    // The winner is drawn last. On a log axis, its 1000, 100 and 10 rows lie on those ticks.
    String curves = Reports.inside(page, "section", "curves");
    Matcher line =
        Pattern.compile(".*class=\"line\" d=\"M\\S+ (\\S+)L\\S+ (\\S+)L\\S+ (\\S+)\"")
            .matcher(curves);
    assertTrue(line.find());
    for (int k = 1; k <= 3; k++) {
      String tick = List.of("1,000", "100", "10").get(k - 1);
      Matcher label =
          Pattern.compile("y=\"(\\S+)\" text-anchor=\"end\">" + tick + "<").matcher(curves);
      assertTrue(label.find());
      // A label's baseline is 4 pixels below its tick, and both are rounded to 0.1.
      assertEquals(Double.parseDouble(label.group(1)) - 4, Double.parseDouble(line.group(k)), 0.11);
    }
  }

  @Test
  void emptyComparisonClaimsNothing() throws IOException {
    String page = page("", List.of(5), ranking("up"));
    assertEquals("No chart could be compared", text(page, "verdict"));
    assertEquals(List.of("verdict", "warnings", "settings"), sections(page));
  }

  @Test
  void markupStaysText() throws IOException {
    String page = fullPage(Reports.MARKUP);
    assertFalse(page.contains("<u id") || page.contains("<!--"));
    sections(page).forEach(section -> assertHas(text(page, section), Reports.ESCAPED));
  }
}
