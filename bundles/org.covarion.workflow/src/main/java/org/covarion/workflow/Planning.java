package org.covarion.workflow;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.chart.Situation;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;

/** Turns a request into a plan, and says what the plan's promise rests on. */
public final class Planning {

  /** Fewer rows than this say too little of their tails to be resampled unasked. */
  private static final int LEAST_RESAMPLED = 200;

  private final Catalogue catalogue;
  private final Designer designer;

  /** Plans with the installed charts. */
  public Planning(Catalogue catalogue, Designer designer) {
    this.catalogue = catalogue;
    this.designer = designer;
  }

  /** Whether the request can be met only with a baseline. Its ids and parameters are checked. */
  public boolean needsBaseline(PlanRequest request) {
    List<ChartChoice> charts = named(request);
    return charts.isEmpty() || charts.stream().anyMatch(chart -> chart.traits().needsBaseline());
  }

  /** Returns the charts that a request with none would get, as far as any offer themselves. */
  public static List<Spec> recommended(Catalogue catalogue, Baseline baseline, int size) {
    return DefaultCharts.preferred(catalogue, situation(baseline, size), new Advice()).stream()
        .map(chart -> Spec.parse(chart.id()))
        .toList();
  }

  private static Situation situation(Baseline baseline, int size) {
    return new Situation(baseline.dimension(), size, baseline.prefilter().isPresent());
  }

  /** Designs a plan for subgroups of a size. */
  public Plan plan(Baseline baseline, int size, PlanRequest request, Advice advice) {
    boolean given = !request.lower().isEmpty() || !request.upper().isEmpty();
    if (given && request.charts().isEmpty()) {
      throw new InputException(
          "--upper and --lower", "no chart is named", "say which chart they are for with --chart");
    }
    baseline.prefilter().ifPresent(prefilter -> advice.note(explained(prefilter)));
    List<ChartChoice> bare =
        request.charts().isEmpty()
            ? DefaultCharts.choose(catalogue, situation(baseline, size), advice)
            : named(request);
    List<ChartChoice> charts = request.rule().map(rule -> under(rule, bare, advice)).orElse(bare);
    Target target = request.target().withBasis(basis(baseline, request, advice));
    Plan plan =
        given
            ? designer.adopt(baseline, size, charts, target, request.lower(), request.upper())
            : designer.design(baseline, size, charts, target);
    review(plan, advice);
    return plan;
  }

  /** Warns of whatever weakens a plan's promise, also of one that was made elsewhere. */
  public void review(Plan plan, Advice advice) {

    for (PlannedChart chart : plan.charts()) {
      ChartChoice installed = ChartChoice.of(catalogue, chart);
      if (!installed.origins().equals(chart.origins())) {
        advice.warn(
            "%s was designed with %s, and now runs with %s."
                .formatted(installed.id(), chart.origins(), installed.origins()));
      }
    }
    if (plan.baseline().estimation().isPresent() && plan.target().basis() == LimitBasis.KNOWN) {
      advice.warn(
          "The limits take the baseline as known. It is only an estimate, so false alarms may come"
              + " more often than stated.");
    }
    for (Check check : Checks.of(plan.baseline())) {
      if (!check.passed() && !isMet(check.topic(), plan)) {
        advice.warn(check.message());
      }
    }
    Estimate arl0 = plan.arl0();
    if (plan.target().basis() != LimitBasis.GIVEN && plan.missesItsTarget()) {
      advice.warn(
          "These limits give a false alarm once in %s%s samples, not once in %s."
              .formatted(
                  arl0.lowerBound() ? "more than " : "",
                  Numbers.rounded(arl0.value(), 3),
                  Numbers.rounded(plan.target().arl0(), 4)));
    }
  }

  /** Says what a run length after a change takes for granted about a baseline. */
  public static void noteWhatRunLengthsMean(Baseline baseline, Advice advice) {
    if (baseline.prefilter().isPresent()) {
      advice.note(
          "Run lengths are for independent errors of the forecast, and a change is one in those errors.");
    }
    if (baseline.estimation().isPresent()) {
      advice.note("Run lengths are for a process whose true parameters are those of the baseline.");
    }
  }

  /** Whether a plan already takes the remedy for a failed check. */
  private static boolean isMet(Check.Topic topic, Plan plan) {
    return (topic == Check.Topic.NORMALITY && plan.target().basis() == LimitBasis.BOOTSTRAP)
        || (topic == Check.Topic.SIZE && plan.target().guarantee().isPresent());
  }

  private static String explained(Prefilter prefilter) {
    return "To take out autocorrelation, the charts see the errors of the forecast %s, from row %d on."
        .formatted(prefilter.spec(), prefilter.order() + 1);
  }

  private List<ChartChoice> named(PlanRequest request) {
    return request.charts().stream().map(spec -> ChartChoice.of(catalogue, spec)).toList();
  }

  private List<ChartChoice> under(Spec rule, List<ChartChoice> charts, Advice advice) {
    // With nothing to go around, the rule is put around everything, to get its error.
    boolean any = charts.stream().anyMatch(chart -> !chart.traits().hasMemory());
    List<ChartChoice> ruled = new ArrayList<>();
    for (ChartChoice chart : charts) {
      if (any && chart.traits().hasMemory()) {
        advice.note(chart.id() + " has memory, so the rule does not apply to it.");
        ruled.add(chart);
      } else {
        ruled.add(chart.under(catalogue, rule));
      }
    }
    return ruled;
  }

  private static boolean isClearlyNotNormal(Baseline baseline) {
    return baseline.estimation().filter(fit -> fit.rows() >= LEAST_RESAMPLED).isPresent()
        && Checks.of(baseline).stream()
            .anyMatch(check -> check.topic() == Check.Topic.NORMALITY && !check.passed());
  }

  /** Where the charts are chosen for the user, so is the basis. */
  private static LimitBasis basis(Baseline baseline, PlanRequest request, Advice advice) {
    if (request.charts().isEmpty() && request.basis().isEmpty() && isClearlyNotNormal(baseline)) {
      advice.note(
          "Phase I is not normal, so the limits come from resampling it (--limits bootstrap).");
      return LimitBasis.BOOTSTRAP;
    }
    boolean fitted = baseline.estimation().isPresent();
    boolean guaranteed = request.target().guarantee().isPresent();
    LimitBasis basis =
        request.basis().orElse(fitted || guaranteed ? LimitBasis.ESTIMATED : LimitBasis.KNOWN);
    if (guaranteed
        && (!basis.allowsForEstimation()
            || !request.lower().isEmpty()
            || !request.upper().isEmpty())) {
      throw new InputException(
          "--guarantee",
          "these limits do not allow for estimation",
          "use it with --limits estimated or bootstrap");
    }
    return basis;
  }
}
