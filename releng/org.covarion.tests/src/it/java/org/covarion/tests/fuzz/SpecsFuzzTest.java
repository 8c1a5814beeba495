package org.covarion.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Subgroup;
import org.covarion.design.ProcessLaw;
import org.covarion.design.Scenario;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Fitter;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.formats.Frozen;
import org.covarion.tests.formats.SavedState;
import org.covarion.workflow.Diagnosing;
import org.covarion.workflow.internal.study.Shift;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users type to name a method, a law or a shift. */
class SpecsFuzzTest {
  /** A method that simulates or searches makes much garbage, with sound settings too. */
  private static final int MEGABYTES = 1024;

  private static final Baseline KNOWN = Naive.correlated(3);
  private static final List<Subgroup> LOTS = Frozen.samples(28, 36, 5, 3);

  /** A sound specification, with every parameter spelt out, and the way to use another like it. */
  private record Typed(String text, Consumer<String> use) {}

  private static void fuzz(Campaign campaign, List<Typed> sound) {
    campaign.run(
        sound,
        (mutator, typed) -> mutator.settings(Mutator.utf8(typed.text())),
        (typed, input) -> typed.use().accept(new String(input, StandardCharsets.UTF_8)));
  }

  private static Typed typed(Spec sound, Consumer<Spec> use) {
    return new Typed(
        sound.toString(),
        text -> {
          Spec spec = Spec.parse(text);
          assertEquals(spec, Spec.parse(spec.toString()));
          use.accept(spec);
        });
  }

  @Test
  void chartsAndRules() throws IOException {
    List<Typed> sound = new ArrayList<>();
    for (SavedState saved : SavedState.all()) {
      Plan plan = saved.plan().plan();
      PlannedChart chart = plan.charts().get(0);
      if (chart.rule().isPresent()) {
        sound.add(
            typed(
                chart.rule().get(),
                spec -> run(plan, Product.chart("t2").under(Product.CATALOGUE, spec))));
      } else if (!chart.chart().arguments().isEmpty()) {
        sound.add(typed(chart.chart(), spec -> run(plan, ChartChoice.of(Product.CATALOGUE, spec))));
      }
    }

    fuzz(new Campaign("charts and rules", 600).allowing(MEGABYTES), sound);
  }

  /** Runs a chart with no limits, which would take far longer to find. */
  private static void run(Plan like, ChartChoice choice) {
    PreparedChart chart =
        PreparedChart.of(choice, like.baseline(), like.subgroupSize(), Use.ROUGH, Map.of());
    List<PlannedComponent> components =
        chart.blueprint().components().stream()
            .map(
                each -> new PlannedComponent(each.name(), Limits.NONE, Optional.empty(), List.of()))
            .toList();
    PlannedChart planned =
        new PlannedChart(
            chart.chart(),
            chart.rule(),
            "",
            List.of(),
            chart.constants(),
            false,
            LimitBasis.GIVEN,
            LimitMethod.GIVEN,
            like.arl0(),
            components);
    Use.monitor(
        new Plan(like.baseline(), like.subgroupSize(), Use.ROUGH, like.arl0(), List.of(planned)));
  }

  private static Stream<Typed> all(Kind<?> kind, Consumer<Spec> use) {
    return Product.CATALOGUE.all(kind).stream().map(each -> typed(spelt(each.provider()), use));
  }

  /** A default that depends on the process is given as 2, which at least has the right form. */
  private static Spec spelt(Provider provider) {
    Map<String, String> arguments = new LinkedHashMap<>();
    for (Parameter<?> each : provider.parameters()) {
      if (each.fixedDefault().isPresent()) {
        arguments.put(each.name(), each.defaultText());
      } else {
        Stream.of("2", "0.5")
            .filter(
                text ->
                    !(each.domain() instanceof Domain.Variables)
                        && each.domain().parse(text).isPresent())
            .findFirst()
            .ifPresent(text -> arguments.put(each.name(), text));
      }
    }
    return new Spec(provider.description().id(), arguments);
  }

  private static Baseline fit(Spec estimator, Optional<Spec> prefilter) {
    return new Fitter(Product.CATALOGUE, estimator, prefilter).fit(KNOWN.variables(), LOTS);
  }

  private static void test(Spec spec) {
    Baseline fitted = fit(Spec.parse("classical"), Optional.empty());
    Product.CATALOGUE
        .get(Kind.TEST, spec.id())
        .call(
            test -> {
              List<Subgroup> samples =
                  test.sizes().allows(5, 3) ? LOTS : Frozen.samples(0, 40, 1, 3);
              return test.scores(samples, fitted, Settings.of(test, spec.arguments()));
            });
  }

  private static void diagnose(Spec spec) {
    Use.assertSound(
        new Diagnosing(Product.CATALOGUE, KNOWN, 1).diagnose(spec, LOTS, 1).sentences(9));
  }

  @Test
  void otherMethods() {
    Stream<Stream<Typed>> kinds =
        Stream.of(
            all(Kind.ESTIMATOR, spec -> fit(spec, Optional.empty())),
            all(Kind.PREFILTER, spec -> fit(Spec.parse("classical"), Optional.of(spec))),
            all(Kind.TEST, SpecsFuzzTest::test),
            all(Kind.DIAGNOSTIC, SpecsFuzzTest::diagnose));
    fuzz(
        new Campaign("other methods", 300).allowing(MEGABYTES),
        kinds.flatMap(each -> each).filter(each -> each.text().contains(":")).toList());
  }

  @Test
  void shiftsAndLaws() {
    Plan plan = Product.plan(KNOWN, 1, Use.ROUGH, "t2");
    Consumer<String> shift =
        text -> {
          Scenario scenario = Scenario.shiftedTo(Shift.apply(text, KNOWN));
          assertTrue(Use.DESIGNER.runLength(plan, scenario).arl().value() >= 1, "no run length");
        };
    Consumer<Spec> law =
        spec -> {
          Scenario scenario = new Scenario(Optional.empty(), 0, ProcessLaw.of(spec));
          assertTrue(Use.DESIGNER.runLength(plan, scenario).arl().value() >= 1, "no run length");
        };
    fuzz(
        new Campaign("shifts and laws", 300),
        List.of(
            new Typed("mean:x2+x3=1,sd=1.5", shift),
            new Typed("variance:x3=2,scale=1.2,correlation:x1+x2=0.3", shift),
            typed(Spec.parse("t:df=5"), law),
            typed(Spec.parse("skewed:df=2"), law),
            typed(Spec.parse("contaminated:fraction=0.05,sd=3"), law)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gv-ewma:lambda=4.9e-324",
        "quantile-ewma:lambda=1e-160",
        "mewmv:omega=1e-160",
        "ridge-plr:penalty=1e308"
      })
  void aValueThatTheArithmeticCannotBearIsRefusedByName(String spec) {
    String message = assertThrows(InputException.class, () -> Product.chart(spec)).getMessage();
    assertTrue(message.startsWith(spec.replace(":", ": ").replace("=", " is ")), message);
  }
}
