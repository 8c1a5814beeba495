package org.covarion.workflow.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.Numbers;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.design.Designer;
import org.covarion.design.Scenario;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Kind;
import org.covarion.workflow.PlanRequest;

/**
 * Finds the value of a chart's parameter that detects a stated change soonest, at a fixed ARL0.
 * Every value is tried on the same random numbers, with limits for known parameters.
 *
 * <p>A choice is tried whole. A number is sought by a pattern search from its default, on the scale
 * of its logarithm or, between two bounds, of its odds. That finds the best value if the run length
 * has a single dip, as it usually has.
 */
public final class Tuning {
  private static final int MOST_TRIALS = 16;
  private static final double FINEST_STEP = 1 / 64.0;

  /** A part of the run length that is not worth another trial. */
  private static final double NEGLIGIBLE = 0.01;

  /** Values are given to so many digits, which is finer than simulation can tell apart. */
  private static final int DIGITS = 3;

  private final Catalogue catalogue;
  private final Designer designer;
  private final Baseline baseline;
  private final int size;
  private final PlanRequest request;
  private final Scenario scenario;

  /**
   * One value that was tried.
   *
   * @param value as users would write it
   * @param arl the run length after the change
   */
  public record Trial(String value, Estimate arl) {}

  /**
   * What tuning one parameter found.
   *
   * @param parameter its name
   * @param trials the values that could reach the ARL0, in order
   * @param best the quickest of them
   * @param request the request with that value in it
   */
  public record Result(String parameter, List<Trial> trials, Trial best, PlanRequest request) {}

  /** Tunes the one chart of a request. */
  public Tuning(
      Catalogue catalogue,
      Designer designer,
      Baseline baseline,
      int size,
      PlanRequest request,
      Scenario scenario) {
    if (request.charts().size() != 1 || !request.upper().isEmpty() || !request.lower().isEmpty()) {
      throw new InputException(
          "--tune",
          "it needs one chart, whose limits it finds",
          "give --chart once, with no --upper or --lower");
    }
    if (scenario.truth().isEmpty()) {
      throw new InputException(
          "--tune", "there is no change to tune for", "give one with --shift or --shifted");
    }
    this.catalogue = catalogue;
    this.designer = designer;
    this.baseline = baseline;
    this.size = size;
    this.request = request;
    this.scenario = scenario;
  }

  /** Tunes a parameter, from the value that the request gives it. */
  public Result tune(String name) {
    Spec chart = request.charts().get(0);
    List<Parameter<?>> parameters =
        catalogue.get(Kind.CHART, chart.id()).call(provider -> provider.parameters());
    List<Parameter<?>> tunable =
        parameters.stream().filter(each -> !(each.domain() instanceof Domain.Variables)).toList();
    Parameter<?> parameter =
        tunable.stream()
            .filter(each -> each.name().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "--tune",
                        chart.id() + " has no parameter '" + name + "' to tune",
                        tunable.isEmpty()
                            ? "leave it out"
                            : "choose from "
                                + Names.some(tunable.stream().map(Parameter::name).toList())));
    Plan first = plan(chart);
    String start = Objects.requireNonNull(first.charts().get(0).chart().arguments().get(name));
    Map<String, Optional<Estimate>> tried =
        new LinkedHashMap<>(Map.of(start, Optional.of(designer.runLength(first, scenario).arl())));
    if (parameter.domain() instanceof Domain.Choice<?> choice) {
      choice.names().forEach(value -> tried.computeIfAbsent(value, each -> arl(with(name, each))));
    } else {
      ToDoubleFunction<String> arl =
          value ->
              tried
                  .computeIfAbsent(value, each -> arl(with(name, each)))
                  .map(Estimate::value)
                  .orElse(Double.POSITIVE_INFINITY);
      search(parameter.domain(), Double.parseDouble(start), arl, tried::size);
    }
    List<Trial> trials = new ArrayList<>();
    tried.forEach(
        (value, found) -> found.ifPresent(estimate -> trials.add(new Trial(value, estimate))));
    Trial best = Collections.min(trials, Comparator.comparingDouble(trial -> trial.arl().value()));
    trials.sort(Comparator.comparingDouble(trial -> Numbers.parse(trial.value()).orElse(0)));
    return new Result(
        name, List.copyOf(trials), best, request.withCharts(List.of(with(name, best.value()))));
  }

  private static void search(
      Domain<?> domain, double start, ToDoubleFunction<String> arl, IntSupplier trials) {
    boolean whole = domain instanceof Domain.Whole;
    Range range =
        domain instanceof Domain.Whole each ? each.range() : ((Domain.Real) domain).range();
    double best = start;
    double step = 1;
    while (step >= FINEST_STEP && trials.getAsInt() < MOST_TRIALS) {
      double from = best;
      double here = arl.applyAsDouble(Numbers.exact(from));
      boolean flat = true;
      for (double direction : new double[] {step, -step}) {
        double moved = moved(from, direction, range, whole);
        double next = whole ? Math.rint(moved) : Double.parseDouble(Numbers.rounded(moved, DIGITS));
        if (best == from && range.contains(next)) {
          double gain = 1 - arl.applyAsDouble(Numbers.exact(next)) / here;
          best = gain > NEGLIGIBLE ? next : from;
          flat &= Math.abs(gain) <= NEGLIGIBLE;
        }
      }
      step = flat ? 0 : best == from ? step / 2 : step;
    }
  }

  /** From a bound, which has no logarithm, it first moves a little way in. */
  private static double moved(double value, double step, Range range, boolean whole) {
    double low = Double.isFinite(range.low()) ? range.low() - (whole ? 1 : 0) : 0;
    double width = range.high() - low;
    if (whole || width > 2) {
      return low + (value > low ? value - low : 0.25) * Math.exp(step);
    }
    double part = Math.min(0.99, Math.max(1e-6, (value - low) / width));
    return low + width / (1 + Math.exp(-step) * (1 - part) / part);
  }

  private Spec with(String name, String value) {
    Spec chart = request.charts().get(0);
    Map<String, String> arguments = new LinkedHashMap<>(chart.arguments());
    arguments.put(name, value);
    return new Spec(chart.id(), arguments);
  }

  private Plan plan(Spec spec) {
    ChartChoice bare = ChartChoice.of(catalogue, spec);
    ChartChoice chart = request.rule().map(rule -> bare.under(catalogue, rule)).orElse(bare);
    return designer.design(
        baseline, size, List.of(chart), request.target().withBasis(LimitBasis.KNOWN));
  }

  /**
   * There is none for a value that does not suit the process, or whose limits cannot reach the
   * ARL0.
   */
  private Optional<Estimate> arl(Spec spec) {
    try {
      Plan plan = plan(spec);
      return plan.missesItsTarget()
          ? Optional.empty()
          : Optional.of(designer.runLength(plan, scenario).arl());
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
