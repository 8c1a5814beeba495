package org.covarion.design.internal.phase1;

import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;

/**
 * Bounds the work of calibrating a Phase I test. It counts operations and never time, so that a
 * result is the same on any machine.
 *
 * <p>As many data sets are drawn as a budget of a few seconds pays for, and at least 99. If 99
 * would take over 40 budgets, there are as many as those pay for, and at least 19. With under 500
 * data sets in the budget, and 100 rows or more for each variable, a large-sample law is better.
 */
final class Effort {
  private static final double BUDGET = 1.5e9;
  private static final double OVERDRAFT = 40 * BUDGET;
  private static final int FEW = 99;
  private static final int FEWEST = 19;
  private static final int BETTER_THAN_A_LAW = 500;
  private static final int MANY_ROWS_PER_VARIABLE = 100;

  /** What an estimator that is not classical is taken to cost, in passes over the rows. */
  private static final int PASSES_OF_A_SEARCH = 30;

  private final String id;
  private final long rows;
  private final int p;
  private final double extra;
  private final double cost;

  /** Weighs one data set of a trial. */
  Effort(PhaseOneTrial trial) {
    PhaseOneTest test = trial.test().provider();
    id = trial.test().id();
    rows = trial.samples().stream().mapToLong(Subgroup::size).sum();
    p = trial.fit().dimension();
    extra = test.extraWork(rows, p, trial.test().settings());
    double pass = rows * (p + 12.0) * (p + 12.0);
    boolean searches = test.readsFit() && !trial.estimator().provider().isClassical() && rows > p;
    cost = pass * (searches ? PASSES_OF_A_SEARCH : 3) + Math.pow(p, 3) + extra;
  }

  /** Whether a large-sample law would serve better than the data sets that can be afforded. */
  boolean prefersLargeSampleLaw() {
    return BUDGET / cost < BETTER_THAN_A_LAW && rows >= (long) MANY_ROWS_PER_VARIABLE * p;
  }

  /**
   * Returns the number of data sets to draw.
   *
   * @throws InputException if the test itself is so slow that even the fewest are too many
   */
  int replicates() {
    if (FEWEST * extra > 10 * OVERDRAFT) {
      throw new InputException(
          id,
          "its limits would take too long to find for " + rows + " rows of " + p + " variables",
          "test fewer rows, or choose quicker settings or another test");
    }
    return (int) Math.max(BUDGET / cost, Math.min(FEW, Math.max(FEWEST, OVERDRAFT / cost)));
  }
}
