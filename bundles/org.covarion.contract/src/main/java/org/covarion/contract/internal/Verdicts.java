package org.covarion.contract.internal;

import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;
import org.covarion.contract.Verdict;

/** The usual ways to reach a verdict. */
final class Verdicts {
  /** A sound chart fails one such comparison in 16,000. */
  static final int STANDARD_ERRORS = 4;

  private Verdicts() {}

  static Verdict kept(String promise) {
    return new Verdict(true, promise, promise);
  }

  static Verdict brokenAt(String promise, int index, String obtained) {
    return new Verdict(false, promise, obtained + " at sample " + (index + 1));
  }

  /** Compares two estimates that are independent of each other. */
  static Verdict agree(Estimate expected, Estimate obtained) {
    double tolerance = tolerance(expected, obtained);
    return new Verdict(
        !obtained.lowerBound() && Math.abs(obtained.value() - expected.value()) <= tolerance,
        Numbers.rounded(expected.value(), 5),
        Numbers.rounded(tolerance, 3),
        obtained.text());
  }

  static Verdict within(double expected, double tolerance, double obtained) {
    return new Verdict(
        Math.abs(obtained - expected) <= tolerance,
        Numbers.exact(expected),
        Numbers.rounded(tolerance, 3),
        Numbers.rounded(obtained, 10));
  }

  static double tolerance(Estimate a, Estimate b) {
    return STANDARD_ERRORS * Math.hypot(a.standardError(), b.standardError());
  }

  /** Compares two series of the same length, to the bit. */
  static Verdict same(String promise, List<?> expected, List<?> obtained) {
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).equals(obtained.get(i))) {
        return brokenAt(promise, i, obtained.get(i) + " in place of " + expected.get(i));
      }
    }
    return kept(promise);
  }
}
