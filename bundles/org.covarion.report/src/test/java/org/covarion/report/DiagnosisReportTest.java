package org.covarion.report;

import static org.covarion.report.Reports.assertHas;
import static org.covarion.report.Reports.inside;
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
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.diagnosis.ParameterChange.Kind;
import org.covarion.api.model.Baseline;
import org.junit.jupiter.api.Test;

class DiagnosisReportTest {
  private static final Baseline BEFORE =
      Baseline.of(List.of("a", "b"), new double[] {10, 20}, new double[][] {{4, 3}, {3, 9}});

  /** The mean of a rises by 1.5 deviations, the spread of b doubles, and 0.5 becomes −0.25. */
  private static final Baseline AFTER =
      Baseline.of(List.of("a", "b"), new double[] {13, 20}, new double[][] {{4, -3}, {-3, 36}});

  private static final ParameterChange SPREAD =
      new ParameterChange(Kind.VARIANCE, List.of("b"), 3, 6, 8.25);

  private static Diagnosis diagnosis(
      Baseline before, Optional<Baseline> after, ParameterChange... changes) {
    IntFunction<Diagnosis.Mark> lot = number -> new Diagnosis.Mark(number, "lot " + number);
    return new Diagnosis(
        Spec.parse("finder"),
        Optional.of(new Diagnosis.Began(lot.apply(6), lot.apply(4), lot.apply(7)))
            .filter(when -> changes.length > 0),
        new Findings(List.of(changes), List.of(), List.of("A remark.")),
        before,
        after);
  }

  private static String page(Diagnosis diagnosis) throws IOException {
    StringWriter out = new StringWriter();
    new DiagnosisReport("new.csv", diagnosis.before(), diagnosis, 42)
        .write(out, List.of(), List.of(), "1.2.3", Instant.EPOCH);
    return out.toString();
  }

  private static String monitored(int firstSignal, int samples, Diagnosis... diagnoses)
      throws IOException {
    return Reports.page(
        Reports.context(Reports.ARL0, Reports.chart("Spread", "W")),
        Reports.points(samples, k -> k >= firstSignal ? 11 : 1),
        List.of(),
        diagnoses);
  }

  @Test
  void verdictTableAndMapAgree() throws IOException {
    String page = page(diagnosis(BEFORE, Optional.of(AFTER), SPREAD));
    assertEquals(
        List.of("verdict", "changes", "heat", "pair", "settings", "baseline"), sections(page));
    assertEquals(
        "A change in b The change most likely began at lot 6, and with 95% confidence from lot 4"
            + " to lot 7. The spread of b rose from 3 to 6. A remark.",
        text(page, "verdict"));
    assertHas(text(page, "changes"), "1 Spread of b 3 6 ×2.00 8.25");
    assertHas(text(page, "heat"), "a +1.50 ×1.00 b 0.00 ×2.00 −0.75");
    assertHas(page, "named\">×2.00", "level-3\">+1.50", "fell level-4\">−0.75");
    assertHas(text(page, "settings"), "Diagnostic finder Seed 42");
  }

  @Test
  void monitorShowsItsLastDiagnosis() throws IOException {
    String page =
        monitored(
            7,
            9,
            diagnosis(BEFORE, Optional.empty()),
            diagnosis(BEFORE, Optional.of(AFTER), SPREAD));
    assertEquals(
        List.of("verdict", "charts", "changes", "heat", "pair", "signals"),
        sections(page).subList(0, 6));
    assertHas(text(page, "verdict"), "began at lot 6", "The spread of b rose");
    assertHas(text(page, "charts"), "Change began", "95% confidence set");
    assertFalse(page.contains("may have been a false alarm") || page.contains("other causes"));
  }

  @Test
  void signalsThatTheDiagnosisDoesNotExplainArePointedOut() throws IOException {
    assertHas(
        text(monitored(2, 3000, diagnosis(BEFORE, Optional.of(AFTER), SPREAD)), "verdict"),
        "it may have been a false alarm",
        "later signals may have other causes");
  }

  @Test
  void withNoFindingThereAreNoPicturesOfChance() throws IOException {
    String page = page(diagnosis(BEFORE, Optional.of(AFTER)));
    assertEquals("No change could be named A remark.", text(page, "verdict"));
    assertEquals(List.of("verdict", "settings", "baseline"), sections(page));
  }

  @Test
  void withNoMomentsAfterTheMapHasOnlyTheFindings() throws IOException {
    String page = page(diagnosis(BEFORE, Optional.empty(), SPREAD));
    assertHas(text(page, "heat"), "too few", "a – – b – ×2.00 –");
    assertFalse(sections(page).contains("pair"));
  }

  @Test
  void oneVariableHasNoPair() throws IOException {
    Baseline alone = Baseline.standard(List.of("b"));
    String page = page(diagnosis(alone, Optional.of(alone), SPREAD));
    assertEquals(List.of("verdict", "changes", "heat", "settings", "baseline"), sections(page));
    assertFalse(text(page, "heat").contains("correlation"));
  }

  @Test
  void ofManyVariablesThoseMostInvolvedAreShown() throws IOException {
    Baseline before = Baseline.standard(52);
    double[] mean = new double[52];
    mean[29] = 0.6;
    String page =
        page(
            diagnosis(
                before,
                Optional.of(Baseline.of(before.variables(), mean, before.covariance())),
                new ParameterChange(Kind.CORRELATION, List.of("x41", "x52"), 0, 0.6, 9),
                new ParameterChange(Kind.VARIANCE, List.of("x17"), 1, 0.5, 5)));
    List<String> rows = found(inside(page, "section", "heat"), "scope=\"row\"[^>]*>(\\w+)<");
    assertEquals(List.of("x41", "x52", "x17", "x30"), rows.subList(0, 4));
    assertHas(text(page, "heat"), "the " + rows.size() + " of the 52 variables");
    assertHas(page, "named\">+0.60", "fell level-4 named\">×0.50", "change of x41 and x52");
  }

  /** Reads the drawing back through its ticks. The 95% point of χ²(2) is 5.991. */
  @Test
  void ellipsesAreTheContoursOfBeforeAndAfter() throws IOException {
    String pair = inside(page(diagnosis(BEFORE, Optional.of(AFTER), SPREAD)), "section", "pair");
    String svg = pair.substring(pair.indexOf("class=\"drawing\""));
    DoubleUnaryOperator b = axis(svg, "M(\\S+) \\d+V\\d+");
    DoubleUnaryOperator a = axis(svg, "M\\d+ (\\S+)H\\d+");
    for (Baseline model : List.of(BEFORE, AFTER)) {
      String style = model.equals(BEFORE) ? "before" : "after";
      String[] corners = found(svg, "class=\"" + style + "\" d=\"M([^z]*)z").get(0).split("L", -1);
      assertTrue(corners.length > 50);
      for (String corner : corners) {
        double[] at = Stream.of(corner.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        double u = (a.applyAsDouble(at[1]) - model.mean()[0]) / model.standardDeviation(0);
        double v = (b.applyAsDouble(at[0]) - model.mean()[1]) / model.standardDeviation(1);
        double r = model.correlation(0, 1);
        // Corners and ticks are rounded to 0.1 pixel, and no radius is below 75 pixels.
        assertEquals(5.991, (u * u - 2 * r * u * v + v * v) / (1 - r * r), 2 * 5.991 * 0.2 / 75);
      }
    }
  }

  /** Returns the line through the first and the last tick, from pixels to values. */
  private static DoubleUnaryOperator axis(String svg, String gridLine) {
    List<double[]> ticks =
        Pattern.compile("d=\"" + gridLine + "\"></path><text[^>]*>([^<]*)<")
            .matcher(svg)
            .results()
            .map(m -> new double[] {Double.parseDouble(m.group(1)), Double.parseDouble(m.group(2))})
            .toList();
    double[] from = ticks.get(0);
    double[] to = ticks.get(ticks.size() - 1);
    return pixel -> from[1] + (pixel - from[0]) * (to[1] - from[1]) / (to[0] - from[0]);
  }

  private static List<String> found(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
