package org.covarion.diagnostics.internal.conditional;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.TwoSamples;
import org.osgi.service.component.annotations.Component;

/**
 * The contribution of each variable to Hotelling's statistic, d_k = T² − T²(without k), for the
 * mean of the changed rows. One row is enough.
 *
 * <p>The source flags d_k above the 1% point of χ² on 1 degree of freedom. Here the level is α/p,
 * and an estimated baseline gets {@linkplain ConditionalTerm#ofMeans the exact F law}. A shift in
 * one variable raises the contributions of those that follow it, so only the largest is named, and
 * the rest are judged again without it.
 *
 * <p>Source: Runger, Alt and Montgomery (1996), as given by Chowdhury (2025), eq. 12.
 */
@Component(service = Diagnostic.class)
public final class ContributionDiagnostic extends AbstractDiagnostic {
  /** Declares the method. */
  public ContributionDiagnostic() {
    super(
        new Description(
            "t2-contribution",
            "diagnostic",
            "Contributions to T²",
            "How far T² falls when each variable is left out. Names the means that moved, even"
                + " from a single row.",
            Provenance.PUBLISHED,
            "Runger, Alt and Montgomery (1996), as given by Chowdhury (2025), eq. 12"),
        "mean has changed");
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    contrast.requireFullBaseline();
    TwoSamples samples = contrast.samples();
    Sieve sieve =
        new Sieve(
            contrast,
            1,
            set -> ConditionalTerm.ofMeans(samples, set),
            term -> "Contribution of " + contrast.name(term.variable()));
    sieve.givenTheRest(settings.get(ALPHA));
    List<Findings.Term> terms = new ArrayList<>(sieve.shown());
    terms.add(0, ConditionalTerm.wholeT2(samples, settings.get(ALPHA)));
    long flagged = sieve.shown().stream().filter(Findings.Term::flagged).count();
    return new Findings(
        sieve.caught().stream().map(term -> term.meanChange(contrast, term.value())).toList(),
        terms,
        flagged > sieve.caught().size()
            ? List.of("The other flagged contributions vanish once what is named is left out.")
            : List.of());
  }
}
