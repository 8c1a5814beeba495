package org.covarion.contract.internal;

import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;
import org.covarion.contract.Finding;

/** The usual ways to reach a finding. */
final class Findings {
  /** A sound chart fails one such comparison in 16,000. */
  static final int STANDARD_ERRORS = 4;

  private Findings() {}

  static Finding kept(String promise) {
    return new Finding(true, promise, promise);
  }

  static Finding brokenAt(String promise, int index, String obtained) {
    return new Finding(false, promise, obtained + " at sample " + (index + 1));
  }

  /** Compares two estimates that are independent of each other. */
  static Finding agree(Estimate expected, Estimate obtained) {
    double tolerance = tolerance(expected, obtained);
    return new Finding(
        !obtained.lowerBound() && Math.abs(obtained.value() - expected.value()) <= tolerance,
        Numbers.rounded(expected.value(), 5),
        Numbers.rounded(tolerance, 3),
        text(obtained));
  }

  static Finding within(double expected, double tolerance, double obtained) {
    return new Finding(
        Math.abs(obtained - expected) <= tolerance,
        Numbers.exact(expected),
        Numbers.rounded(tolerance, 3),
        Numbers.rounded(obtained, 10));
  }

  static double tolerance(Estimate a, Estimate b) {
    return STANDARD_ERRORS * Math.hypot(a.standardError(), b.standardError());
  }

  static String text(Estimate estimate) {
    return (estimate.lowerBound() ? "more than " : "")
        + Numbers.rounded(estimate.value(), 5)
        + " ± "
        + Numbers.rounded(estimate.standardError(), 2);
  }

  /** Compares two series of the same length, to the bit. */
  static Finding same(String promise, List<?> expected, List<?> obtained) {
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).equals(obtained.get(i))) {
        return brokenAt(promise, i, obtained.get(i) + " in place of " + expected.get(i));
      }
    }
    return kept(promise);
  }
}
