package org.covarion.report.internal;

import static org.covarion.report.internal.Html.fact;

import java.util.List;
import org.covarion.api.Origin;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Target;

/** The charts of a plan and how their limits were found: enough to repeat the run. */
public final class SettingsSection {
  private SettingsSection() {}

  /** Returns the section, headed by the notes. */
  public static Html of(Plan plan, List<String> notes, boolean restart) {
    return Html.section(
        "settings",
        "Settings",
        Html.bullets(notes),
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
    return Html.section(
        "settings",
        "Settings",
        Html.bullets(notes),
        Html.facts(
            fact("Diagnostic", diagnosis.method().toString()), fact("Seed", Long.toString(seed))));
  }

  static Html guarantee(Target target) {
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

  static String basis(LimitBasis basis) {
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
