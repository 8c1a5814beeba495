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
 * The MYT decomposition, T² = T²(1) + T²(2|1) + … in any order of the variables, where T²(k|J) =
 * T²(J and k) − T²(J). A large term alone says that a variable is out of its range; a large
 * conditional one, that it is out of step with others. One row is enough.
 *
 * <p>Of the p·2^(p−1) terms it tests {@linkplain Sieve#inStages those given none, one and all} of
 * the others, each by {@linkplain ConditionalTerm#ofMeans its exact law}.
 *
 * <p>Source: Mason, Tracy and Young (1995), cited by Chowdhury (2025).
 */
@Component(service = Diagnostic.class)
public final class MytDiagnostic extends AbstractDiagnostic {
  /** Declares the method. */
  public MytDiagnostic() {
    super(
        new Description(
            "myt",
            "diagnostic",
            "MYT decomposition",
            "Splits T² into terms for each variable alone and given others, to tell a value that"
                + " is out of range from one that is out of step. One row is enough.",
            Provenance.RECONSTRUCTED,
            "Mason, Tracy and Young (1995), cited by Chowdhury (2025)"),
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
            term -> "T² of " + term.name(contrast));
    sieve.inStages(settings.get(ALPHA));
    List<Findings.Term> terms = new ArrayList<>(sieve.shown());
    terms.add(0, ConditionalTerm.wholeT2(samples, settings.get(ALPHA)));
    return new Findings(
        sieve.caught().stream().map(term -> term.meanChange(contrast, term.value())).toList(),
        terms,
        sieve.remarks());
  }
}
