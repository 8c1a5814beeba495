package org.covarion.workflow.internal.checks;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.model.Baseline;

/** The pieces of findings and remedies. */
final class Phrases {
  private static final int MOST_NAMED = 4;

  private Phrases() {}

  /** Returns a figure to two decimals. */
  static String figure(double value) {
    return Numbers.rounded(Double.isFinite(value) ? Math.rint(value * 100) / 100 : value, 3);
  }

  /** Returns the first few names in quotes, and the number of the rest. */
  static String names(List<String> names) {
    List<String> parts = new ArrayList<>();
    names.stream().limit(MOST_NAMED).forEach(name -> parts.add("'" + name + "'"));
    if (names.size() > MOST_NAMED) {
      parts.add(names.size() - MOST_NAMED + " more");
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  /** Returns a clause that names the variables after the first, if there are any. */
  static String likewise(List<String> names) {
    return names.size() < 2 ? "" : "; likewise " + names(names.subList(1, names.size()));
  }

  /** Offers shrinkage as a further way out, unless that is how the baseline was fitted. */
  static String orShrinkage(Baseline baseline) {
    boolean shrunk =
        baseline.estimation().filter(fit -> fit.estimator().startsWith("shrinkage")).isPresent();
    return shrunk ? "" : ", or use --estimator shrinkage";
  }
}
