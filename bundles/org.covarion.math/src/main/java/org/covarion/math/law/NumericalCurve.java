package org.covarion.math.law;

import org.covarion.api.chart.ArlCurve;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** An ARL curve that is found by solving L = 1 + QL, for a matrix Q of transitions. */
public abstract class NumericalCurve implements ArlCurve {
  /** Beyond this ARL, 1 − Q is singular to working precision. */
  protected static final double LONGEST = 1e13;

  /** A positive limit of the right order of size, from which to search. */
  protected abstract double typicalLimit();

  @Override
  public final double limit(double arl) {
    if (arl(0) >= arl) {
      return 0;
    }
    double typical = typicalLimit();
    return typical
        * Math.exp(
            Roots.ofIncreasing(x -> Math.log(arl(typical * Math.exp(x)) / arl), 0, 0.3, 1e-10));
  }

  /**
   * Returns the ARL from a start.
   *
   * @param transitions the rows of Q
   * @param firstStep the weights with which the start leads to each state
   */
  protected static double solve(double[][] transitions, double[] firstStep) {
    int states = firstStep.length;
    DMatrixRMaj system = new DMatrixRMaj(transitions);
    CommonOps_DDRM.changeSign(system);
    DMatrixRMaj ones = new DMatrixRMaj(states, 1);
    for (int i = 0; i < states; i++) {
      system.add(i, i, 1);
      ones.set(i, 1);
    }
    DMatrixRMaj lengths = new DMatrixRMaj(states, 1);
    if (!CommonOps_DDRM.solve(system, ones, lengths)) {
      return LONGEST;
    }
    double arl = 1 + CommonOps_DDRM.dot(lengths, DMatrixRMaj.wrap(states, 1, firstStep));
    return arl >= 1 && arl < LONGEST ? arl : LONGEST;
  }
}
