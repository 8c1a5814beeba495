package org.covarion.api.chart;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The probability law of a statistic. Each tail is computed directly, to keep its precision. */
@ConsumerType
public interface Law {
  /** Its name for users, such as {@code chi-squared}. */
  String name();

  /** Its degrees of freedom, if it has any. */
  List<Double> degreesOfFreedom();

  /** Whether it is evaluated by quadrature rather than in closed form. */
  default boolean isNumerical() {
    return false;
  }

  /** P(X &lt; x). */
  double below(double x);

  /** P(X &gt; x). */
  double above(double x);

  /** The largest x with {@code below(x) <= probability}. */
  double lowerQuantile(double probability);

  /** The smallest x with {@code above(x) <= probability}. */
  double upperQuantile(double probability);
}
