package org.covarion.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Spec;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Situation;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Target;
import org.covarion.contract.internal.Clauses;
import org.covarion.contract.internal.Fits;
import org.covarion.contract.internal.References;
import org.covarion.contract.internal.Subject;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;

/**
 * Makes the checks of a provider from what it declares. A chart is tried with its defaults and with
 * each value of each choice, on the least subgroup that it allows and on a usual one. With JUnit:
 *
 * <pre>{@code
 * return new Contract(catalogue, Contract.QUICK).ofChart("my-chart").stream()
 *     .map(check -> dynamicTest(check.name(), () -> {
 *       Verdict verdict = check.run();
 *       assertTrue(verdict.passed(), verdict.toString());
 *     }));
 * }</pre>
 */
public final class Contract {
  /** An ARL0 of 100, to 2%: a second or two for most charts. */
  public static final Target QUICK = Target.DEFAULT.withArl0(100).withPrecision(0.02);

  /** The product's own default, an ARL0 of 370 to 1%, which takes about ten times as long. */
  public static final Target THOROUGH = Target.DEFAULT;

  private static final int USUAL_DIMENSION = 3;
  private static final int USUAL_SIZE = 5;

  private final Catalogue catalogue;
  private final Target target;

  /** Tries providers of a catalogue at a false-alarm rate, a precision and a seed. */
  public Contract(Catalogue catalogue, Target target) {
    this.catalogue = catalogue;
    this.target = target;
  }

  /**
   * Returns the checks of a provider of any kind. One that is not a chart or a rule is tried with
   * its defaults. A rule is tried around the chart without memory that is most likely to be chosen,
   * and has no checks where there is none.
   */
  public List<Check> of(Kind<?> kind, String id) {
    if (kind.equals(Kind.CHART)) {
      return ofChart(id);
    }
    if (kind.equals(Kind.RULE)) {
      return usualChart().map(chart -> ofRule(id, chart)).orElse(List.of());
    }
    return new Fits(catalogue, target.seed())
        .of(kind, id).entrySet().stream()
            .map(
                each ->
                    new Check(
                        kind.noun() + " " + id + ": " + each.getKey(),
                        Optional.empty(),
                        each.getValue()))
            .toList();
  }

  /** Returns the checks of a chart, among them its own reference cases. */
  public List<Check> ofChart(String id) {
    Installed<ChartProvider> installed = catalogue.get(Kind.CHART, id);
    List<Check> checks = new ArrayList<>();
    for (Spec spec : variants(installed)) {
      checks.addAll(of(spec, Optional.empty()));
    }
    References references = new References(catalogue, target);
    for (ReferenceCase each : installed.call(ChartProvider::referenceCases)) {
      checks.add(
          new Check(
              each.spec() + ": agrees with its reference",
              Optional.of(each.source()),
              () -> references.check(each)));
    }
    return checks;
  }

  /** Returns the checks of a rule around a chart without memory. */
  public List<Check> ofRule(String id, Spec chart) {
    return variants(catalogue.get(Kind.RULE, id)).stream()
        .flatMap(rule -> of(chart, Optional.of(rule)).stream())
        .toList();
  }

  /** Returns the checks of a chart with just these settings, and perhaps a rule around it. */
  public List<Check> of(Spec chart, Optional<Spec> rule) {
    ChartChoice bare = ChartChoice.of(catalogue, chart);
    ChartChoice choice = rule.map(spec -> bare.under(catalogue, spec)).orElse(bare);
    String name = chart + rule.map(spec -> " under " + spec).orElse("");
    Traits traits = choice.traits();
    int p = Math.min(Math.max(USUAL_DIMENSION, traits.leastDimension()), traits.mostDimension());
    int least = traits.sizes().least(p);
    int usual = Math.min(Math.max(least, USUAL_SIZE), traits.sizes().most());
    List<Check> checks = new ArrayList<>();
    for (int n : new TreeSet<>(List.of(least, usual))) {
      Subject subject = new Subject(catalogue, choice, rule.isPresent(), p, n, target);
      Clauses.of(subject, n == usual)
          .forEach(
              (clause, trial) ->
                  checks.add(
                      new Check(
                          name + ", p = " + p + ", n = " + n + ": " + clause,
                          Optional.empty(),
                          trial)));
    }
    return checks;
  }

  private Optional<Spec> usualChart() {
    Situation usual = new Situation(USUAL_DIMENSION, 1, false);
    return catalogue.all(Kind.CHART).stream()
        .map(each -> ChartChoice.of(catalogue, Spec.parse(each.description().id())))
        .filter(chart -> !chart.traits().hasMemory())
        .max(Comparator.comparingInt(chart -> chart.traits().preference(usual)))
        .map(chart -> Spec.parse(chart.id()));
  }

  private static List<Spec> variants(Installed<?> installed) {
    String id = installed.description().id();
    List<Spec> specs = new ArrayList<>(List.of(new Spec(id, Map.of())));
    for (Parameter<?> parameter : installed.call(provider -> provider.parameters())) {
      if (parameter.domain() instanceof Domain.Choice<?> choice) {
        choice.names().stream()
            .filter(value -> !value.equals(parameter.defaultText()))
            .forEach(value -> specs.add(new Spec(id, Map.of(parameter.name(), value))));
      }
    }
    return specs;
  }
}
