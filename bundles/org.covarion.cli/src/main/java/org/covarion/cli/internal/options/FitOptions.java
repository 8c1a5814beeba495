package org.covarion.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.workflow.PhaseOneRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How Phase I data become a baseline. */
public final class FitOptions {
  @Option(
      names = "--estimator",
      paramLabel = "ESTIMATOR[:k=v,...]",
      description = "How to estimate the baseline (default: classical).")
  private @Nullable String estimator;

  @Mixin private final PrefilterOptions prefilter = new PrefilterOptions();

  @Option(
      names = "--test",
      paramLabel = "TEST[:k=v,...]",
      description = "A Phase I test, repeatable (default: t2).")
  private List<String> tests = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "SAMPLE",
      split = ",",
      description = "Phase I samples to leave out: numbers from 1, ranges such as 3-5, or labels.")
  private List<String> exclude = new ArrayList<>();

  @Option(
      names = "--clean",
      description = "Leave out Phase I samples that signal, refit and repeat.")
  private boolean clean;

  /** The choice of prefilter, which applies to a saved baseline too. */
  public PrefilterOptions prefilter() {
    return prefilter;
  }

  /** Returns what was asked for, with the usual overall risk. */
  public PhaseOneRequest request() {
    return request(PhaseOneRequest.DEFAULT.falseAlarm(), OptionalDouble.empty());
  }

  /** Returns what was asked for, with a risk overall or per sample. */
  public PhaseOneRequest request(double falseAlarm, OptionalDouble alpha) {
    PhaseOneRequest usual = PhaseOneRequest.DEFAULT;
    return new PhaseOneRequest(
        estimator == null ? usual.estimator() : Spec.parse(estimator),
        prefilter.spec().orElse(usual.prefilter()),
        tests.isEmpty() ? usual.tests() : tests.stream().map(Spec::parse).toList(),
        Converters.unquoted(exclude),
        clean,
        falseAlarm,
        alpha,
        usual.seed());
  }

  /** Refuses these options where there are no Phase I data for them to act on. */
  public void refuseWithoutData() {
    if (!request().withPrefilter(PhaseOneRequest.NO_PREFILTER).equals(PhaseOneRequest.DEFAULT)) {
      throw new InputException(
          "--estimator, --test, --exclude and --clean",
          "there are no Phase I data to fit",
          "use them with --reference, or with 'baseline'");
    }
  }
}
