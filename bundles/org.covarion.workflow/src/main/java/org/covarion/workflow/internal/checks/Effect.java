package org.covarion.workflow.internal.checks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.covarion.math.law.Laws;

/**
 * One test of one variable.
 *
 * @param variable its name
 * @param figure the size of the effect, which is 0 where there is none
 * @param chance how often independent normal rows give a figure as extreme
 */
record Effect(String variable, double figure, double chance) {
  /** The most that a check may fail by chance, over all its tests. */
  static final double RISK = 0.005;

  /** Judges a figure by its standard normal score, on both sides. */
  static Effect ofScore(String variable, double figure, double score) {
    return new Effect(variable, figure, 2 * Laws.NORMAL.above(Math.abs(score)));
  }

  /**
   * Returns the effects that are both clear and large, the largest first.
   *
   * @param risk is shared equally among the tests
   * @param least the smallest figure that matters
   */
  static List<Effect> failures(List<Effect> tests, double risk, double least) {
    return tests.stream()
        .filter(test -> test.chance < risk / tests.size() && test.size() >= least)
        .sorted(Comparator.comparingDouble(Effect::size).reversed())
        .toList();
  }

  static Effect largest(List<Effect> tests) {
    return Collections.max(tests, Comparator.comparingDouble(Effect::size));
  }

  static List<String> variables(List<Effect> tests) {
    return tests.stream().map(Effect::variable).toList();
  }

  private double size() {
    return Math.abs(figure);
  }
}
