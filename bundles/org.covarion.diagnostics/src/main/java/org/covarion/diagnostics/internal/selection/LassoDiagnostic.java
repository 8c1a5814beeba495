package org.covarion.diagnostics.internal.selection;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Description;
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
 * LEB: follows the {@linkplain LassoPath adaptive lasso} of the {@link Differences}, and takes the
 * knot with the least (t − θ)′J(t − θ) + k·(ln(mn/(m + n)) + 2 ln d), where k entries of θ are not
 * zero. Those have changed.
 *
 * <p>The source assumes that something has changed. Here nothing is named unless the strongest
 * parameter passes its simulated limit.
 *
 * <p>Source: Zou, Jiang and Tsung (2011), as described by Ebadi et al. (2021), section 6.1. The
 * constants of the penalty could not be checked against the paper.
 */
@Component(service = Diagnostic.class)
public final class LassoDiagnostic extends AbstractDiagnostic {
  private static final int MOST_KNOTS = 5 * Differences.MOST_CHOSEN;

  /** Declares the method. */
  public LassoDiagnostic() {
    super(
        new Description(
            "lasso-bic",
            "diagnostic",
            "Lasso with BIC",
            "Chooses the few means, spreads and correlations that best explain the change, by the"
                + " adaptive lasso and an extended BIC.",
            Provenance.RECONSTRUCTED,
            "Zou, Jiang and Tsung (2011), as described by Ebadi et al. (2021), section 6.1"),
        "mean, spread or correlation has changed");
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    Differences.check(contrast);
    return withoutConstants(contrast, varying -> choose(varying, settings.get(ALPHA)));
  }

  private static Findings choose(Contrast contrast, double alpha) {
    Differences differences = new Differences(contrast.subjects(), contrast.samples());
    Findings.Term strongest = differences.strongest(contrast, alpha);
    double penalty = 2 * Math.log(differences.size()) - Math.log(contrast.samples().meanVariance());
    LassoPath path = new LassoPath(differences);
    double[] best = path.estimate();
    double least = differences.chiSquared();
    boolean open = strongest.flagged();
    for (int knot = 0; open && knot < MOST_KNOTS && path.size() < Differences.MOST_CHOSEN; knot++) {
      open = path.advance() && penalty * path.size() < least;
      double criterion = path.misfit() + penalty * path.size();
      if (criterion < least) {
        least = criterion;
        best = path.estimate();
      }
    }
    List<Findings.Term> terms = new ArrayList<>();
    terms.add(strongest);
    terms.add(new Findings.Term("BIC with no change", differences.chiSquared(), false));
    terms.add(new Findings.Term("BIC of the choice", least, false));
    List<ParameterChange> changes = new ArrayList<>();
    for (int i = 0; i < best.length; i++) {
      if (best[i] != 0) {
        Scores.Subject subject = differences.subject(i);
        changes.add(contrast.change(subject, Math.abs(best[i])));
        terms.add(
            new Findings.Term(
                "Change in the " + contrast.name(subject) + ", in standard errors", best[i], true));
      }
    }
    boolean cut = open && changes.size() > Differences.MOST_CHOSEN / 2;
    return new Findings(changes, terms, cut ? List.of(Differences.CUT_SHORT) : List.of());
  }
}
