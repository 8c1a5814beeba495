package org.covarion.runtime;

import java.util.List;
import org.covarion.api.Provider;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.api.phase1.PrefilterProvider;

/**
 * A kind of provider. Ids are unique within a kind.
 *
 * @param <P> its service interface
 * @param type that interface
 * @param noun what users call one; approval files hold it, so it never changes
 */
public record Kind<P extends Provider>(Class<P> type, String noun) {
  /** Control charts. */
  public static final Kind<ChartProvider> CHART = new Kind<>(ChartProvider.class, "chart");

  /** Rules around charts. */
  public static final Kind<RuleProvider> RULE = new Kind<>(RuleProvider.class, "rule");

  /** Estimators of a baseline. */
  public static final Kind<Estimator> ESTIMATOR = new Kind<>(Estimator.class, "estimator");

  /** Phase I tests. */
  public static final Kind<PhaseOneTest> TEST = new Kind<>(PhaseOneTest.class, "Phase I test");

  /** Prefilters for autocorrelated rows. */
  public static final Kind<PrefilterProvider> PREFILTER =
      new Kind<>(PrefilterProvider.class, "prefilter");

  /** Diagnostics, for after an alarm. */
  public static final Kind<Diagnostic> DIAGNOSTIC = new Kind<>(Diagnostic.class, "diagnostic");

  /** All the kinds. */
  public static final List<Kind<?>> ALL =
      List.of(CHART, RULE, ESTIMATOR, TEST, PREFILTER, DIAGNOSTIC);
}
