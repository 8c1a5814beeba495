package org.covarion.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.Origin;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Target;

/** Made-up plans and points, and the reports that come of them. */
final class Reports {
  static final double LIMIT = 10;
  static final Estimate ARL0 = new Estimate(200, 1.9, false);
  static final String MARKUP = "</script><!--<u id=\"injected\">&amp;";

  static final String ESCAPED = "&lt;/script&gt;&lt;!--&lt;u id=&quot;injected&quot;&gt;&amp;amp;";

  private Reports() {}

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
    }
  }

  /** Returns the ids of the sections, in order. */
  static List<String> sections(String page) {
    return Pattern.compile("<section id=\"(\\w+)\"")
        .matcher(page)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  static PlannedChart chart(String title, String component) {
    return new PlannedChart(
        Spec.parse("demo:lambda=0.2"),
        Optional.of(Spec.parse("runs:k=2")),
        title,
        List.of(new Origin("org.example.charts", "2.3.4")),
        Map.of(),
        false,
        LimitBasis.ESTIMATED,
        LimitMethod.SIMULATED,
        ARL0,
        List.of(
            new PlannedComponent(
                component, Limits.upper(LIMIT), Optional.of("F"), List.of(2.0, 48.0))));
  }

  /** Standard deviations of 2 and 3, with a correlation of -0.5. */
  static Plan plan(String variable, Estimate arl0, PlannedChart... charts) {
    Baseline baseline =
        Baseline.of(
                List.of(variable, "mass"),
                new double[] {1_000_000.25, 7},
                new double[][] {{4, -3}, {-3, 9}})
            .estimatedBy(
                new Estimation(
                    "robust",
                    25,
                    125,
                    100,
                    5,
                    List.of(
                        new Estimation.Exclusion(10, "10", "excluded by the user"),
                        new Estimation.Exclusion(20, "20", "excluded by the user"))));
    Target target = Target.DEFAULT.withBasis(LimitBasis.ESTIMATED).withSeed(4242);
    return new Plan(baseline, 5, target, arl0, List.of(charts));
  }

  static ReportContext context(String data, Plan plan, String note) {
    return new ReportContext(
        data, plan, List.of(note), false, "1.2.3", Instant.parse("2025-03-04T05:06:07Z"));
  }

  static ReportContext context(Estimate arl0, PlannedChart... charts) {
    return context("line.csv", plan("bore", arl0, charts), "The label is the lot.");
  }

  static Reading reading(double statistic) {
    return new Reading(statistic, Double.NaN, LIMIT, statistic > LIMIT);
  }

  /** Returns a point with one reading for each chart. */
  static Point point(int number, String label, Reading... readings) {
    List<List<Reading>> charts = List.of(readings).stream().map(List::of).toList();
    return new Point(number, label, 5, charts, Optional.empty());
  }

  /** Returns points labelled "lot 1" and so on, whose statistic is a function of that number. */
  static List<Point> points(int count, IntToDoubleFunction statistic) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(k -> point(k, "lot " + k, reading(statistic.applyAsDouble(k))))
        .toList();
  }

  static String page(List<Point> points) throws IOException {
    return page(context(ARL0, chart("Spread", "W")), points, List.of());
  }

  static String page(
      ReportContext context, List<Point> points, List<String> warnings, Diagnosis... diagnoses)
      throws IOException {
    StringWriter out = new StringWriter();
    try (MonitorReport report = new MonitorReport(context, out)) {
      points.forEach(report::accept);
      List.of(diagnoses).forEach(report::diagnosed);
      report.finish(warnings);
    }
    return out.toString();
  }

  /** Returns a report with {@link #MARKUP} wherever a user or an extension can put text. */
  static String pageWithMarkup(List<Reading> readings) throws IOException {
    return page(
        context(MARKUP, plan(MARKUP, ARL0, chart(MARKUP, MARKUP)), MARKUP),
        IntStream.range(0, readings.size())
            .mapToObj(k -> point(k + 1, MARKUP, readings.get(k)))
            .toList(),
        List.of(MARKUP),
        diagnosisWithMarkup(readings.size()));
  }

  /** The first variable's spread doubles, three quarters of the way through so many samples. */
  static Diagnosis diagnosisWithMarkup(int samples) {
    Baseline before = plan(MARKUP, ARL0).baseline();
    IntFunction<Diagnosis.Mark> mark =
        step -> new Diagnosis.Mark(Math.max(1, samples * 3 / 4 + step), MARKUP);
    return new Diagnosis(
        Spec.parse("finder"),
        Optional.of(new Diagnosis.Began(mark.apply(0), mark.apply(-1), mark.apply(1))),
        new Findings(
            List.of(new ParameterChange(ParameterChange.Kind.VARIANCE, List.of(MARKUP), 2, 4, 7)),
            List.of(new Findings.Term(MARKUP, 1, true)),
            List.of(MARKUP)),
        before,
        Optional.of(
            Baseline.of(before.variables(), before.mean(), new double[][] {{16, -6}, {-6, 9}})));
  }

  /** Returns what is inside the element with this id, up to the first end tag of this name. */
  static String inside(String page, String tag, String id) {
    int start = page.indexOf("id=\"" + id + "\"");
    if (start < 0) {
      throw new AssertionError("The page has no " + id);
    }
    return page.substring(page.indexOf('>', start) + 1, page.indexOf("</" + tag + ">", start));
  }

  /** Returns the words of a section, with a space between cells and paragraphs. */
  static String text(String page, String section) {
    return inside(page, "section", section)
        .replaceAll("</?strong>", "")
        .replaceAll("(<[^>]*>)+", " ")
        .strip();
  }
}
