package org.covarion.diagnostics.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.diagnostics.internal.TwoSamples;
import org.osgi.service.component.annotations.Component;

/**
 * Names the variables whose spread has risen, by a {@linkplain SourceClassifier classifier} that is
 * trained on the spot, on simulated rises for this baseline and this many rows. A variable is named
 * if it is more likely a source than not, and its odds pass the simulated limit of the largest odds
 * when nothing has changed.
 *
 * <p>After Cheng and Cheng (2008, 2011), as described by Ebadi et al. (2021), section 6.1. They
 * train a neural network or a kernel machine with a class for each set of variables; their features
 * and settings were not available.
 */
@Component(service = Diagnostic.class)
public final class LearnedSourceDiagnostic extends AbstractDiagnostic {
  private static final Parameter<Double> LARGEST =
      Parameter.real(
          "largest",
          "The largest factor on a standard deviation in training",
          Range.closed(SourceClassifier.LEAST_FACTOR, 100),
          3);

  /** Declares the method. */
  public LearnedSourceDiagnostic() {
    super(
        new Description(
            "learned-source",
            "diagnostic",
            "Learned source",
            "A classifier, trained on simulated rises for this baseline, gives each variable's"
                + " chance of having gained spread.",
            Provenance.ADAPTED,
            "After Cheng and Cheng (2008, 2011), as described by Ebadi et al. (2021), section 6.1"),
        "spread has risen",
        LARGEST);
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    contrast.requireFullBaseline();
    contrast.requireRows(Scores.leastRows(ParameterChange.Kind.VARIANCE));
    return withoutConstants(contrast, varying -> classify(varying, settings));
  }

  private static Findings classify(Contrast contrast, Settings settings) {
    TwoSamples samples = contrast.samples();
    SourceClassifier classifier =
        new SourceClassifier(samples, settings.get(LARGEST), contrast.random("training"));
    double limit =
        contrast
            .replicates()
            .limit(
                settings.get(ALPHA),
                draw -> Arrays.stream(classifier.logOdds(draw)).max().orElseThrow());
    double[] odds = classifier.logOdds(samples);
    List<ParameterChange> changes = new ArrayList<>();
    List<Findings.Term> terms = new ArrayList<>();
    terms.add(new Findings.Term("Accuracy on simulated rises", classifier.accuracy(), false));
    for (int k : contrast.variables()) {
      Scores.Subject spread = new Scores.Subject(ParameterChange.Kind.VARIANCE, k, k);
      boolean named = odds[k] > Math.max(0, limit) && samples.variance(k) > 1;
      terms.add(
          new Findings.Term(
              "Chance that the " + contrast.name(spread) + " rose",
              1 / (1 + Math.exp(-odds[k])),
              named));
      if (named) {
        changes.add(contrast.change(spread, odds[k]));
      }
    }
    return new Findings(changes, terms, List.of());
  }
}
