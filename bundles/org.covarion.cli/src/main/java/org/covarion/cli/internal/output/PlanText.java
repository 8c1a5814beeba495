package org.covarion.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Target;
import org.covarion.cli.Text;

/** A plan as text. */
public final class PlanText {
  private static final int MOST_DEGREES = 4;

  private PlanText() {}

  /** Prints the notes, the limits and the promise, and then an empty line. */
  public static void print(Text text, Plan plan, List<String> notes) {
    notes.forEach(text::line);
    int n = plan.subgroupSize();
    text.line(
        "Limits for "
            + Text.count(plan.baseline().dimension(), "variable")
            + (n == 1 ? ", one row at a time:" : " in subgroups of " + n + ":"));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("chart", "statistic", "lower", "upper", "own ARL0", "method"));
    for (PlannedChart chart : plan.charts()) {
      boolean first = true;
      for (PlannedComponent component : chart.components()) {
        rows.add(
            List.of(
                first ? chart.chart() + chart.rule().map(rule -> " + " + rule).orElse("") : "",
                component.name(),
                limit(component.limits().lower(), component.limits()),
                limit(component.limits().upper(), component.limits()),
                first ? chart.arl0().text() : "",
                first ? method(chart, component) : ""));
        first = false;
      }
    }
    text.table(rows);
    text.line(
        "In control, a false alarm comes once in "
            + plan.arl0().text()
            + " samples"
            + condition(plan)
            + ".");
    text.line("");
  }

  private static String condition(Plan plan) {
    Target target = plan.target();
    if (target.guarantee().isPresent()) {
      return " or more, for "
          + Numbers.rounded(100 * target.guarantee().getAsDouble(), 3)
          + "% of Phase I samples";
    }
    return target.basis().allowsForEstimation() ? ", allowing for the error in the baseline" : "";
  }

  private static String limit(double value, Limits both) {
    return Double.isFinite(value) ? Text.number(value, both.upper() - both.lower()) : "-";
  }

  private static String method(PlannedChart chart, PlannedComponent component) {
    List<String> degrees = component.degreesOfFreedom().stream().map(Text::number).toList();
    String listed =
        degrees.size() > MOST_DEGREES
            ? degrees.get(0) + " to " + degrees.get(degrees.size() - 1)
            : String.join(", ", degrees);
    return chart.method()
        + component.law().map(law -> ": " + law).orElse("")
        + (degrees.isEmpty() ? "" : "(" + listed + ")")
        + (chart.basis() == LimitBasis.BOOTSTRAP ? ", by bootstrap" : "");
  }
}
