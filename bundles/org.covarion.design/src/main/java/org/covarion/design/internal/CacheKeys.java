package org.covarion.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Invariance;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.covarion.runtime.Installed;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.site.Fingerprint;

/** Spells out everything that a calibration depends on, down to the bytes of the code. */
final class CacheKeys {
  private CacheKeys() {}

  /** Returns the key, or nothing if some of the code cannot be identified. */
  static Optional<String> of(Panel panel, Target target, String job, List<Installed<?>> alsoUsed) {
    Baseline baseline = panel.baseline();
    StringJoiner key = new StringJoiner("\n");
    key.add(job).add(target.toString()).add("Java " + Runtime.version());
    key.add("p=" + baseline.dimension() + " n=" + panel.size());
    // A chart may depend on the size of Phase I, whatever the basis of its limits.
    baseline
        .estimation()
        .ifPresent(fit -> key.add(fit.samples() + " " + fit.rows() + " " + fit.degreesOfFreedom()));
    List<Class<?>> code =
        new ArrayList<>(List.of(Baseline.class, Whitening.class, Fingerprint.class, Panel.class));
    alsoUsed.forEach(each -> code.add(each.provider().getClass()));
    for (PreparedChart chart : panel.charts()) {
      key.add(chart.chart() + " " + chart.rule());
      chart.choice().providers().forEach(each -> code.add(each.provider().getClass()));
    }
    if (panel.charts().stream().anyMatch(CacheKeys::dependsOnBaseline)) {
      key.add(baseline.variables() + Arrays.toString(baseline.mean()));
      key.add(Arrays.deepToString(baseline.covariance()));
    }
    if (panel.needsRows()) {
      key.add(Fingerprint.of(rows(baseline)));
    }
    for (Class<?> type : code) {
      Optional<String> digest = Fingerprint.ofCode(type);
      if (digest.isEmpty()) {
        return Optional.empty();
      }
      key.add(type.getName() + " " + digest.get());
    }
    return Optional.of(key.toString());
  }

  private static String rows(Baseline baseline) {
    return Forecaster.residuals(baseline).stream()
        .map(sample -> Arrays.deepToString(sample.rows()))
        .collect(Collectors.joining());
  }

  private static boolean dependsOnBaseline(PreparedChart chart) {
    return chart.traits().needsRows()
        || chart.traits().invariance() == Invariance.UNITS
        || chart.blueprint().components().stream().anyMatch(ChartComponent::isInDataUnits);
  }
}
