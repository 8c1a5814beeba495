package org.covarion.workflow;

import java.util.List;
import java.util.OptionalDouble;
import org.covarion.api.Spec;
import org.covarion.api.model.Target;

/**
 * What the user asks of Phase I.
 *
 * @param estimator how to fit the baseline
 * @param prefilter a forecast whose errors are to be fitted, or {@link #NO_PREFILTER} or {@link
 *     #AUTO_PREFILTER}
 * @param tests how to check the samples against it
 * @param exclude samples to leave out: numbers counted from 1, ranges such as 3-5, or labels
 * @param clean whether to leave out samples that signal, fit again, and repeat
 * @param falseAlarm the probability that any sample signals on any test, if all are in control
 * @param alpha in place of that, the classical probability for each sample on each test
 * @param seed that of the simulation which finds the limits of the tests
 */
public record PhaseOneRequest(
    Spec estimator,
    Spec prefilter,
    List<Spec> tests,
    List<String> exclude,
    boolean clean,
    double falseAlarm,
    OptionalDouble alpha,
    long seed) {

  /** The rows are taken as they are. */
  public static final Spec NO_PREFILTER = Spec.parse("none");

  /** A prefilter is fitted if the rows are autocorrelated. */
  public static final Spec AUTO_PREFILTER = Spec.parse("auto");

  /** Classical estimates from every sample, checked by T² with an overall risk of 5%. */
  public static final PhaseOneRequest DEFAULT =
      new PhaseOneRequest(
          Spec.parse("classical"),
          NO_PREFILTER,
          List.of(Spec.parse("t2")),
          List.of(),
          false,
          0.05,
          OptionalDouble.empty(),
          Target.DEFAULT.seed());

  /** Returns this request with another estimator. */
  public PhaseOneRequest withEstimator(Spec other) {
    return new PhaseOneRequest(other, prefilter, tests, exclude, clean, falseAlarm, alpha, seed);
  }

  /** Returns this request with other tests. */
  public PhaseOneRequest withTests(List<Spec> others) {
    return new PhaseOneRequest(
        estimator, prefilter, others, exclude, clean, falseAlarm, alpha, seed);
  }

  /** Returns this request with another overall risk. */
  public PhaseOneRequest withFalseAlarm(double other) {
    return new PhaseOneRequest(estimator, prefilter, tests, exclude, clean, other, alpha, seed);
  }

  /** Returns this request with other samples left out, by name and by cleaning. */
  public PhaseOneRequest excluding(List<String> named, boolean cleaning) {
    return new PhaseOneRequest(
        estimator, prefilter, tests, named, cleaning, falseAlarm, alpha, seed);
  }

  /** Returns this request with another seed. */
  public PhaseOneRequest withSeed(long other) {
    return new PhaseOneRequest(
        estimator, prefilter, tests, exclude, clean, falseAlarm, alpha, other);
  }

  /** Returns this request with another prefilter. */
  public PhaseOneRequest withPrefilter(Spec other) {
    return new PhaseOneRequest(estimator, other, tests, exclude, clean, falseAlarm, alpha, seed);
  }
}
