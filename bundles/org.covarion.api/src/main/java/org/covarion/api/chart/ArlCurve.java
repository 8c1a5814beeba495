package org.covarion.api.chart;

import org.osgi.annotation.versioning.ConsumerType;

/** The in-control ARL of a component with memory, found numerically from its upper limit. */
@ConsumerType
public interface ArlCurve {
  /** The method's name for users, such as {@code Markov chain}. */
  String name();

  /** The zero-state ARL with this upper limit. */
  double arl(double limit);

  /** The upper limit that gives this ARL, or the lowest limit if even that gives more. */
  double limit(double arl);
}
