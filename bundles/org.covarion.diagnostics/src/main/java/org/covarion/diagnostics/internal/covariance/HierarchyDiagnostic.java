package org.covarion.diagnostics.internal.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Numbers;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Scores;
import org.osgi.service.component.annotations.Component;

/**
 * Three nested likelihood-ratio tests, on the {@link Deviances} D0 of Σ1 = Σ0, D1 of Σ1 = c²Σ0 and
 * D2 of Σ1 = CΣ0C. They are taken in order, and the first that is significant is the verdict: D2
 * for the correlations, D1 − D2 for the separate variances, and D0 − D1 for a common factor. It
 * needs more rows than variables.
 *
 * <p>The χ² laws need far more rows than that, so the limits are simulated, each at α/3. The tests
 * name no variable; those named are the clearest of the kinds that the verdict leaves open.
 *
 * <p>Source: Manly and Rayner (1987), as described by Yeh, Lin and McGrath (2006), section 16.
 */
@Component(service = Diagnostic.class)
public final class HierarchyDiagnostic extends AbstractDiagnostic {
  private static final List<String> TESTS =
      List.of("the correlations", "the separate spreads", "a common factor");
  private static final int CORRELATIONS = 0;
  private static final int SPREADS = 1;
  private static final int COMMON = 2;

  /** Declares the method. */
  public HierarchyDiagnostic() {
    super(
        new Description(
            "hierarchy",
            "diagnostic",
            "Hierarchy of tests",
            "Says whether the correlations changed, or only the spreads, or only a factor common"
                + " to all of them. It needs more changed rows than variables.",
            Provenance.RECONSTRUCTED,
            "Manly and Rayner (1987), as described by Yeh, Lin and McGrath (2006), section 16"),
        "spread or correlation has changed");
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    contrast.requireFullBaseline();
    contrast.requireRows(Math.max(3, contrast.samples().dimension() + 1));
    return withoutConstants(contrast, varying -> test(varying, settings.get(ALPHA)));
  }

  private static Findings test(Contrast contrast, double alpha) {
    int first = contrast.samples().dimension() == 1 ? COMMON : CORRELATIONS;
    Deviances deviances = new Deviances(contrast.samples());
    double[] gains = deviances.gains();
    double[] limits =
        contrast
            .replicates()
            .limits(alpha / (TESTS.size() - first), draw -> new Deviances(draw).gains());
    List<Findings.Term> terms = new ArrayList<>();
    for (int i = first; i < TESTS.size(); i++) {
      terms.add(new Findings.Term("Deviance of " + TESTS.get(i), gains[i], gains[i] > limits[i]));
      terms.add(new Findings.Term("Limit for " + TESTS.get(i), limits[i], false));
    }
    int verdict =
        IntStream.range(first, TESTS.size())
            .filter(i -> gains[i] > limits[i])
            .findFirst()
            .orElse(-1);
    Predicate<Scores.Subject> spread = each -> each.kind() == ParameterChange.Kind.VARIANCE;
    return switch (verdict) {
      case CORRELATIONS ->
          new Findings(
              contrast.explain(each -> each.kind() != ParameterChange.Kind.MEAN, alpha),
              terms,
              List.of("The correlations have changed, and the spreads may have too."));
      case SPREADS ->
          new Findings(
              contrast.explain(spread, alpha),
              terms,
              List.of("The spreads have changed by different factors. The correlations hold."));
      case COMMON ->
          new Findings(
              contrast.subjects().stream().filter(spread).map(contrast::change).toList(),
              terms,
              List.of(
                  "A common factor of "
                      + Numbers.rounded(deviances.commonFactor(), 3)
                      + " on every spread explains the change."));
      default -> new Findings(List.of(), terms, List.of());
    };
  }
}
