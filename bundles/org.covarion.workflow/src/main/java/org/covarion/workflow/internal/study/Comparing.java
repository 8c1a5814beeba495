package org.covarion.workflow.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.chart.Change;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.design.RunLength;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Kind;
import org.covarion.runtime.ProviderException;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.host.Listing;

/**
 * Ranks charts by how soon they detect each of several changes, at one false-alarm rate with known
 * parameters, and on the same simulated rows. A first round tries every chart roughly. Only those
 * that may be among the best for a change are then calibrated and run to full precision.
 */
public final class Comparing {
  /** So many always go on to the second round, and get a curve. */
  private static final int LEADERS = 3;

  /**
   * A chart is dropped if it is behind the best by this many standard errors of their difference.
   */
  private static final double CLEARLY = 3;

  private static final Comparator<Comparison.Entry> QUICKEST =
      Comparator.comparingDouble(entry -> entry.rows().value());

  private final Catalogue catalogue;
  private final Stages stages;
  private final Designer designer;
  private final Baseline baseline;
  private final ComparisonRequest request;
  private final Advice advice;

  /** Sets up a comparison for a process. */
  public Comparing(
      Catalogue catalogue,
      Resources resources,
      Baseline baseline,
      ComparisonRequest request,
      Advice advice) {
    this.catalogue = catalogue;
    this.baseline = baseline;
    this.request = request;
    this.advice = advice;
    stages = new Stages(resources.progress());
    designer =
        new Designer(catalogue, new Resources(resources.threads(), resources.cache(), stages));
  }

  /**
   * Runs it.
   *
   * @throws InputException if a chart that was named suits none of the sizes, or no chart is left
   */
  public Comparison run() {
    checkRate();
    Map<String, Baseline> shifts =
        request.shifts().isEmpty() ? Shift.standard(baseline) : request.shifts();
    Map<Entrant, Map<String, Comparison.Entry>> firstRound = new LinkedHashMap<>();
    stages.forEach(
        "Trying the charts",
        entrants(),
        entrant -> tryOut(entrant, shifts).ifPresent(found -> firstRound.put(entrant, found)));
    if (firstRound.isEmpty()) {
      throw new InputException(
          "compare",
          "no installed chart applies to this process",
          "install a family of charts, or choose another subgroup size");
    }
    Optional<Pair> pair = pair();
    List<Comparison.Ranking> rankings = new ArrayList<>();
    stages.forEach(
        "Ranking the best",
        shifts.entrySet(),
        shift -> {
          Map<Entrant, Comparison.Entry> entries = new LinkedHashMap<>();
          firstRound.forEach(
              (entrant, found) ->
                  entries.put(entrant, Objects.requireNonNull(found.get(shift.getKey()))));
          rankings.add(
              new Comparison.Ranking(
                  shift.getKey(),
                  ranked(entries, shift.getValue()),
                  pair.flatMap(both -> misleading(both, shift.getValue()))));
        });
    return new Comparison(
        baseline.dimension(),
        request.target(),
        request.sizes(),
        request.warmUp(),
        List.copyOf(rankings));
  }

  private void checkRate() {
    for (int size : request.sizes()) {
      double own = request.inSamplesOf(size, request.target().arl0());
      if (!Bounds.ARL0.contains(own)) {
        throw new InputException(
            "-n " + size,
            "the same rate per row is an ARL0 of " + Numbers.rounded(own, 3),
            "choose sizes that are closer, or another --arl0");
      }
    }
  }

  private List<Entrant> entrants() {
    boolean named = !request.charts().isEmpty();
    List<Spec> specs =
        named
            ? request.charts()
            : Listing.of(catalogue, advice).stream()
                .filter(each -> each.kind().equals(Kind.CHART))
                .map(each -> Spec.parse(each.description().id()))
                .toList();
    List<Entrant> entrants = new ArrayList<>();
    List<String> learners = new ArrayList<>();
    for (Spec spec : specs.stream().distinct().toList()) {
      ChartChoice chart = ChartChoice.of(catalogue, spec);
      List<Integer> sizes =
          request.sizes().stream()
              .filter(n -> chart.traits().suits(n, baseline.dimension()))
              .toList();
      if (!named && !sizes.isEmpty() && request.warmUp() == 0 && !chart.traits().needsBaseline()) {
        learners.add(spec.id());
        continue;
      }
      // A named chart that suits no size is entered all the same, to get its error.
      for (int size : named && sizes.isEmpty() ? request.sizes() : sizes) {
        entrants.add(
            new Entrant(designer, baseline, request, spec.toString(), List.of(chart), size));
      }
    }
    if (!learners.isEmpty()) {
      advice.note(
          "Left out "
              + Names.some(learners)
              + ", which would learn a change that is there from the start; --steady-state brings them in.");
    }
    return entrants;
  }

  /** Charts that were named are all run in full at once, and must all work. */
  private Optional<Map<String, Comparison.Entry>> tryOut(
      Entrant entrant, Map<String, Baseline> shifts) {
    boolean rough = request.charts().isEmpty();
    try {
      Plan plan = entrant.plan(rough);
      if (plan.missesItsTarget()) {
        advice.warn(
            "%s cannot have that ARL0; its limits give %s."
                .formatted(entrant.name(), Numbers.rounded(plan.arl0().value(), 3)));
      }
      Map<String, Comparison.Entry> found = new HashMap<>();
      shifts.forEach((name, truth) -> found.put(name, entrant.entry(truth, rough)));
      return Optional.of(found);
    } catch (InputException | ProviderException e) {
      if (!rough) {
        throw e;
      }
      advice.warn("Left out " + entrant.name() + ": " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  /**
   * Refines the charts that may lead, until the leaders are all precise and the rest clearly
   * behind.
   */
  private List<Comparison.Entry> ranked(Map<Entrant, Comparison.Entry> entries, Baseline truth) {
    while (true) {
      List<Map.Entry<Entrant, Comparison.Entry>> order =
          entries.entrySet().stream().sorted(Map.Entry.comparingByValue(QUICKEST)).toList();
      Estimate best = order.get(0).getValue().rows();
      OptionalInt open =
          IntStream.range(0, order.size())
              .filter(rank -> order.get(rank).getValue().screened())
              .filter(
                  rank ->
                      rank < LEADERS || !isClearlyBehind(order.get(rank).getValue().rows(), best))
              .findFirst();
      if (open.isEmpty()) {
        order.stream()
            .limit(LEADERS)
            .forEach(each -> each.setValue(each.getKey().withCurve(each.getValue(), truth)));
        return order.stream().map(Map.Entry::getValue).toList();
      }
      Map.Entry<Entrant, Comparison.Entry> next = order.get(open.getAsInt());
      next.setValue(next.getKey().entry(truth, false));
    }
  }

  /**
   * Where the difference is within the precision that was asked for, there is nothing more to
   * learn.
   */
  private boolean isClearlyBehind(Estimate rough, Estimate best) {
    return rough.lowerBound()
        || rough.standardError() <= request.target().precision() * rough.value() / CLEARLY
        || rough.value() - best.value()
            > CLEARLY * Math.hypot(rough.standardError(), best.standardError());
  }

  /** A mean chart and a covariance chart in one plan. */
  private record Pair(String mean, String covariance, Entrant both) {}

  /** Takes the first of each kind among the named charts, or else the default choice. */
  private Optional<Pair> pair() {
    int size = request.sizes().get(0);
    List<Spec> specs =
        request.charts().isEmpty()
            ? Planning.recommended(catalogue, baseline, size)
            : request.charts();
    Map<Boolean, Spec> kinds = new HashMap<>();
    for (Spec spec : specs) {
      ChartChoice chart = ChartChoice.of(catalogue, spec);
      boolean forMean = chart.traits().isForMean();
      if (chart.traits().suits(size, baseline.dimension())
          && (forMean || !chart.traits().detects().contains(Change.MEAN))) {
        kinds.putIfAbsent(forMean, spec);
      }
    }
    Spec mean = kinds.get(true);
    Spec covariance = kinds.get(false);
    if (mean == null || covariance == null) {
      return Optional.empty();
    }
    List<ChartChoice> charts =
        List.of(ChartChoice.of(catalogue, mean), ChartChoice.of(catalogue, covariance));
    return Optional.of(
        new Pair(
            mean.toString(),
            covariance.toString(),
            new Entrant(designer, baseline, request, "pair", charts, size)));
  }

  private Optional<Comparison.Misleading> misleading(Pair pair, Baseline truth) {
    boolean meanStays = Arrays.equals(baseline.mean(), truth.mean());
    if (meanStays == Arrays.deepEquals(baseline.covariance(), truth.covariance())) {
      return Optional.empty();
    }
    RunLength run = pair.both().run(pair.both().plan(false), truth, true);
    // Where runs were given up, the pair hardly signals at all.
    return run.cutOff() > 0
        ? Optional.empty()
        : Optional.of(
            new Comparison.Misleading(
                pair.mean(), pair.covariance(), run.alone().get(meanStays ? 0 : 1)));
  }
}
