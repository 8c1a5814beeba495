package org.covarion.phase1.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.InputException;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.phase1.internal.Rows;
import org.osgi.service.component.annotations.Component;

/**
 * The mean of N individuals, with the covariance Σ vv′/(2(N − 1)) of their successive differences
 * v. A drift or a step hardly inflates it. Autocorrelation biases it. Rows on either side of an
 * excluded one count as neighbours.
 *
 * <p>Neighbouring differences have correlation −1/2, so each entry has the variance of a Wishart
 * estimate on 2(N − 1)²/(3N − 4) degrees of freedom (Scholz and Tosch 1994).
 *
 * <p>Source: Holmes and Mergen (1993); Sullivan and Woodall (1996).
 */
@Component(service = Estimator.class)
public final class SuccessiveDifferencesEstimator implements Estimator {
  @Override
  public Description description() {
    return new Description(
        "successive-differences",
        "estimator",
        "Successive differences",
        "Takes the covariance of individuals from the steps between neighbours, so that a drift or"
            + " shift in Phase I stands out.",
        Provenance.DEFINED,
        "Holmes and Mergen (1993); Sullivan and Woodall (1996)");
  }

  @Override
  public Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    ReferenceData data = new ReferenceData(variables, samples);
    if (!data.isIndividuals()) {
      throw new InputException(
          settings.spec().id(),
          "it is for individuals, but there are subgroups of up to "
              + samples.stream().mapToInt(Subgroup::size).max().orElseThrow()
              + " rows",
          "use --estimator classical, which pools within subgroups and so also ignores drift");
    }
    int p = variables.size();
    int leastSteps =
        IntStream.iterate(p, steps -> steps + 1)
            .filter(steps -> freedom(steps) >= p)
            .findFirst()
            .orElseThrow();
    double[][] rows = data.require(leastSteps).rows();
    double[][] steps = new double[rows.length - 1][];
    Arrays.setAll(steps, i -> Rows.difference(rows[i + 1], rows[i]));
    double[] covariance = Rows.scatter(steps, new double[p], 2.0 * steps.length);
    return data.baseline(Rows.mean(rows), covariance, freedom(steps.length), settings);
  }

  private static double freedom(double steps) {
    return 2 * steps * steps / (3 * steps - 1);
  }
}
