package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.Description;
import org.covarion.api.Spec;
import org.covarion.api.model.Target;
import org.covarion.contract.Check;
import org.covarion.contract.Contract;
import org.covarion.runtime.Kind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every installed chart and rule to the contract. {@code -Dcovarion.charts=REGEX} picks some.
 */
class ContractTest {
  /** The error of an ARL depends on the number of runs, and not on their length. */
  private static final Target BRIEF = Contract.QUICK.withArl0(40).withPrecision(0.03);

  private static final Contract CONTRACT =
      new Contract(Product.CATALOGUE, Product.FULL_EFFORT ? Contract.THOROUGH : BRIEF);

  /** Sorts, depths and trees cost many times what a moment does, so they get fewer runs. */
  private static final Contract COARSE = new Contract(Product.CATALOGUE, BRIEF.withPrecision(0.04));

  static Stream<String> charts() {
    return Product.CATALOGUE.all(Kind.CHART).stream()
        .map(chart -> chart.description().id())
        .filter(id -> id.matches(System.getProperty("covarion.charts", ".*")));
  }

  @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
  @MethodSource("charts")
  void chartKeepsTheContract(String id) {
    Description about = Product.CATALOGUE.get(Kind.CHART, id).description();
    boolean costly = !Product.FULL_EFFORT && about.family().equals("nonparametric");
    assertKept((costly ? COARSE : CONTRACT).ofChart(id));
  }

  static Stream<Arguments> rules() {
    // One chart has a law and one side, one a law and two sides, and one no law.
    return Product.CATALOGUE.all(Kind.RULE).stream()
        .map(rule -> rule.description().id())
        .filter(id -> id.matches(System.getProperty("covarion.charts", ".*")))
        .flatMap(
            id ->
                Stream.of("t2", "generalized-variance", "lrt-increase")
                    .map(chart -> Arguments.of(id, chart)));
  }

  @ParameterizedTest(name = "{0} around {1}", allowZeroInvocations = true)
  @MethodSource("rules")
  void ruleKeepsTheContract(String id, String chart) {
    assertKept(CONTRACT.ofRule(id, Spec.parse(chart)));
  }

  @TestFactory
  Stream<DynamicTest> otherKindsKeepTheirClauses() {
    return Kind.ALL.stream()
        .filter(kind -> !kind.equals(Kind.CHART) && !kind.equals(Kind.RULE))
        .flatMap(
            kind ->
                Product.CATALOGUE.all(kind).stream()
                    .map(each -> each.description().id())
                    .map(
                        id ->
                            DynamicTest.dynamicTest(
                                kind.noun() + " " + id, () -> assertKept(CONTRACT.of(kind, id)))));
  }

  static void assertKept(List<Check> checks) {
    assertFalse(checks.isEmpty());
    String broken =
        checks.parallelStream()
            .flatMap(
                check ->
                    Stream.of(check.run())
                        .filter(f -> !f.passed())
                        .map(f -> "\n" + check.name() + ": " + f))
            .collect(Collectors.joining());
    assertEquals("", broken);
  }
}
