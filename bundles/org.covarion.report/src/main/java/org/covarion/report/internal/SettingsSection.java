package org.covarion.report.internal;

import static org.covarion.report.internal.Html.fact;

import java.util.List;
import org.covarion.api.Origin;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Target;

/** What was asked, and how limits were found: enough to repeat the job. The notes come first. */
public final class SettingsSection {
  private SettingsSection() {}

  /** Returns the section for a monitoring run. */
  public static Html of(Plan plan, List<String> notes, boolean restart) {
    return section(
        notes,
        Html.facts(
            fact("Subgroup size", Words.count(plan.subgroupSize())),
            plan.target().basis() == LimitBasis.GIVEN
                ? Html.NONE
                : fact("ARL0 asked for", Words.number(plan.target().arl0())),
            fact("ARL0 reached", plan.arl0().text()),
            guarantee(plan.target()),
            fact("After a signal", restart ? "the charts restart" : "the charts carry on"),
            fact("Seed", Long.toString(plan.target().seed()))),
        Html.aside(
            "ARL0 is the average number of samples until any chart gives a false alarm. Limits"
                + " that move with time are listed at the values where they settle."),
        Html.each(() -> plan.charts().stream().map(SettingsSection::chart)));
  }

  /** Returns the section for a diagnosis on its own. */
  public static Html of(Diagnosis diagnosis, List<String> notes, long seed) {
    return section(
        notes,
        Html.facts(
            fact("Diagnostic", diagnosis.method().toString()), fact("Seed", Long.toString(seed))));
  }

  /** Returns the section for a comparison. */
  public static Html of(Comparison comparison, List<String> notes) {
    Target target = comparison.target();
    List<String> sizes = comparison.sizes().stream().map(size -> Words.count(size)).toList();
    boolean several = sizes.size() > 1;
    return section(
        notes,
        Html.facts(
            fact("Variables", Words.count(comparison.dimension())),
            fact(several ? "Subgroup sizes" : "Subgroup size", Words.list(sizes)),
            fact(
                "ARL0",
                Words.number(target.arl0())
                    + " samples"
                    + (several
                        ? " of " + sizes.get(0) + ", and as many rows at every other size"
                        : "")),
            fact("Basis", basis(target.basis())),
            guarantee(target),
            fact(
                "The change comes",
                comparison.warmUp() == 0
                    ? "with the first sample (zero state)"
                    : "after " + Words.count(comparison.warmUp(), "sample") + " in control"),
            fact("Precision asked for", Words.number(100 * target.precision()) + "%"),
            fact("Seed", Long.toString(target.seed()))),
        Html.aside("ARL0 is the average number of samples until a chart gives a false alarm."));
  }

  private static Html section(List<String> notes, Html... content) {
    return Html.section("settings", "Settings", Html.bullets(notes), Html.join(content));
  }

  private static Html guarantee(Target target) {
    return target.guarantee().isPresent()
        ? fact(
            "Guarantee",
            Words.number(100 * target.guarantee().getAsDouble())
                + "% of Phase I samples reach the ARL0")
        : Html.NONE;
  }

  private static Html chart(PlannedChart chart) {
    return Tag.of("article")
        .around(
            Tag.of("h3").text(chart.title()),
            Html.facts(
                fact("Chart", chart.chart().toString()),
                chart.rule().map(rule -> fact("Rule", rule.toString())).orElse(Html.NONE),
                fact("Method", method(chart.method())),
                fact("Basis", basis(chart.basis())),
                fact("ARL0 alone", chart.arl0().text()),
                fact(
                    "Provided by",
                    Words.list(
                        chart.origins().stream().map(Origin::toString).distinct().toList()))),
            limits(chart.components()));
  }

  private static String method(LimitMethod method) {
    return switch (method) {
      case EXACT -> "exact, from the law of the statistic";
      case NUMERICAL -> "numerical";
      case SIMULATED -> "simulated runs of the chart";
      case TEXTBOOK -> "textbook approximation";
      case GIVEN -> "given by the user";
    };
  }

  private static String basis(LimitBasis basis) {
    return switch (basis) {
      case KNOWN -> "known: the baseline is taken as true";
      case ESTIMATED -> "estimated: the limits allow for the error in the baseline";
      case BOOTSTRAP ->
          "bootstrap: the limits allow for the error in the baseline, and for the law of the Phase"
              + " I rows";
      case TEXTBOOK -> "textbook: the limits are as printed, whatever ARL0 they give";
      case GIVEN -> "given: the limits are the user's own";
    };
  }

  private static Html limits(List<PlannedComponent> components) {
    Table table =
        new Table()
            .textColumn("Statistic")
            .numberColumn("Lower limit")
            .numberColumn("Upper limit")
            .textColumn("Law");
    for (PlannedComponent component : components) {
      Limits limits = component.limits();
      double width = limits.upper() - limits.lower();
      table.addRow(
          List.of(
              component.name(),
              limit(limits.lower(), width),
              limit(limits.upper(), width),
              component.law().map(law -> law + freedom(component)).orElse("–")));
    }
    return table.html();
  }

  private static String limit(double value, double width) {
    return Double.isFinite(value) ? Words.number(value, width) : "none";
  }

  private static String freedom(PlannedComponent component) {
    List<String> degrees = component.degreesOfFreedom().stream().map(Words::number).toList();
    return degrees.isEmpty() ? "" : ", degrees of freedom " + Words.list(degrees);
  }
}
