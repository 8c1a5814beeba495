package org.covarion.workflow;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Estimation.Exclusion;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.design.Resources;
import org.covarion.math.sample.Forecaster;
import org.covarion.runtime.Catalogue;
import org.covarion.workflow.internal.host.Fitting;

/** Fits a baseline to a table, and looks back over the samples that it came from. */
public final class PhaseOne {
  private final Catalogue catalogue;
  private final Resources resources;
  private final PhaseOneRequest request;

  /**
   * A baseline with its tests.
   *
   * @param baseline the fit to the samples that were kept
   * @param headings the tests
   * @param points one for each sample of the table, with gaps where it was left out
   */
  public record Result(Baseline baseline, List<ChartHeading> headings, List<Point> points) {}

  /** Works with the installed estimators and tests. */
  public PhaseOne(Catalogue catalogue, Resources resources, PhaseOneRequest request) {
    this.resources = resources;
    this.catalogue = catalogue;
    this.request = request;
  }

  /** Reads a table to its end, and fits it. */
  public Result run(Samples table, Advice advice) {
    List<Subgroup> samples = table.all();
    table.advise(advice);
    return run(table.name(), table.variables(), samples, List.of(), advice);
  }

  /**
   * Fits samples that have been read.
   *
   * @param name what messages call them
   * @param earlier those that a saved baseline had left out, whose reasons are kept
   */
  public Result run(
      String name,
      List<String> variables,
      List<Subgroup> samples,
      List<Exclusion> earlier,
      Advice advice) {
    Map<Long, Exclusion> excluded = new TreeMap<>();
    Exclusions.resolve(request.exclude(), samples).forEach(e -> excluded.put(e.sample(), e));
    earlier.forEach(e -> excluded.put(e.sample(), e));
    for (int round = 1; ; round++) {
      Result result = fit(name, variables, samples, excluded, advice);
      List<Point> signals = PhaseOneTests.outliers(catalogue, result);
      if (signals.isEmpty()) {
        return result;
      }
      if (!request.clean()) {
        advice.warn(
            "Phase I is not in control: "
                + name
                + (signals.size() == 1 ? " signals at sample " : " signals at samples ")
                + Names.some(signals.stream().map(Exclusions::describe).toList())
                + ". Nothing was left out; once you know the cause, use --exclude or --clean.");
        return result;
      }
      for (Point point : PhaseOneTests.removable(signals, result.baseline())) {
        String reason = "signalled on " + testsSignalling(result, point) + " in round " + round;
        excluded.put(point.number(), new Exclusion(point.number(), point.label(), reason));
      }
    }
  }

  private Result fit(
      String name,
      List<String> variables,
      List<Subgroup> samples,
      Map<Long, Exclusion> excluded,
      Advice advice) {
    List<Subgroup> kept =
        IntStream.range(0, samples.size())
            .mapToObj(
                i ->
                    excluded.containsKey(i + 1L)
                        ? new Subgroup(samples.get(i).label(), new double[0][])
                        : samples.get(i))
            .toList();
    Baseline fitted;
    try {
      fitted =
          Fitting.fit(catalogue, variables, kept, request.estimator(), request.prefilter(), advice);
    } catch (InputException e) {
      throw e.within(name);
    }
    Baseline baseline =
        fitted.estimatedBy(
            fitted.estimation().orElseThrow().excluding(List.copyOf(excluded.values())));

    List<Subgroup> seen = Forecaster.residuals(baseline);
    List<Integer> positions =
        IntStream.range(0, seen.size()).filter(i -> seen.get(i).size() > 0).boxed().toList();
    List<Subgroup> tested =
        IntStream.range(0, seen.size())
            .mapToObj(i -> seen.get(i).size() > 0 ? seen.get(i) : samples.get(i))
            .toList();
    return new PhaseOneTests(catalogue, resources, request)
        .run(tested, positions, baseline, advice);
  }

  private static String testsSignalling(Result result, Point point) {
    List<String> names = ChartHeading.names(result.headings());
    return IntStream.range(0, names.size())
        .filter(point::signals)
        .mapToObj(names::get)
        .collect(Collectors.joining(" and "));
  }
}
