package org.covarion.workflow;

import java.util.List;
import java.util.OptionalDouble;
import org.covarion.api.Spec;

/**
 * What the user asks of Phase I.
 *
 * @param estimator how to fit the baseline
 * @param tests how to check the samples against it
 * @param exclude samples to leave out: numbers counted from 1, ranges such as 3-5, or labels
 * @param clean whether to leave out samples that signal, fit again, and repeat
 * @param falseAlarm the probability that any sample signals on any test, if all are in control
 * @param alpha in place of that, the classical probability for each sample on each test
 */
public record PhaseOneRequest(
    Spec estimator,
    List<Spec> tests,
    List<String> exclude,
    boolean clean,
    double falseAlarm,
    OptionalDouble alpha) {

  /** Classical estimates from every sample, checked by T² with an overall risk of 5%. */
  public static final PhaseOneRequest DEFAULT =
      new PhaseOneRequest(
          Spec.parse("classical"),
          List.of(Spec.parse("t2")),
          List.of(),
          false,
          0.05,
          OptionalDouble.empty());
}
