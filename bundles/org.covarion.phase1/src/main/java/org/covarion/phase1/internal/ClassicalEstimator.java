package org.covarion.phase1.internal;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.osgi.service.component.annotations.Component;

/**
 * The grand mean of all rows, with the covariance pooled within subgroups, each weighted by its n −
 * 1. For individuals it is the sample covariance of all rows.
 *
 * <p>Source: Ebadi, Chenouri, Lin and Steiner (2021), equation 1.
 */
@Component(service = Estimator.class)
public final class ClassicalEstimator implements Estimator {
  @Override
  public Description description() {
    return new Description(
        "classical",
        "estimator",
        "Classical estimates",
        "The grand mean, and the covariance pooled within subgroups or taken over all individuals.",
        Provenance.PUBLISHED,
        "Ebadi et al. (2021), equation 1");
  }

  @Override
  public Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    int p = variables.size();
    double[][] rows =
        samples.stream().flatMap(s -> Arrays.stream(s.rows())).toArray(double[][]::new);
    boolean individuals = rows.length == samples.size();
    long freedom = individuals ? rows.length - 1 : rows.length - samples.size();
    if (freedom < p) {
      throw new InputException(
          "Phase I",
          rows.length + " rows leave " + freedom + " degrees of freedom for " + p + " variables",
          "add at least " + (p - freedom) + " more, or name fewer variables in --columns");
    }
    double[][] covariance = new double[p][p];
    if (individuals) {
      addScatter(rows, covariance);
    } else {
      samples.forEach(sample -> addScatter(sample.rows(), covariance));
    }
    for (int k = 0; k < p; k++) {
      if (covariance[k][k] == 0) {
        throw new InputException(
            "variable '" + variables.get(k) + "'",
            individuals
                ? "it is always " + Numbers.exact(rows[0][k])
                : "it never varies within a subgroup",
            "leave it out by naming the other variables in --columns");
      }
      for (int l = 0; l <= k; l++) {
        covariance[k][l] /= (double) freedom;
        covariance[l][k] = covariance[k][l];
      }
    }
    Estimation estimation =
        new Estimation(
            settings.spec().toString(),
            samples.size(),
            rows.length,
            (double) freedom,
            Subgroup.commonestSize(samples),
            List.of());
    return Baseline.of(variables, mean(rows), covariance).estimatedBy(estimation);
  }

  @Override
  public boolean isClassical() {
    return true;
  }

  /** Sums the differences from the first row, so that a large offset costs no precision. */
  private static double[] mean(double[][] rows) {
    double[] first = rows[0];
    double[] mean = new double[first.length];
    for (double[] row : rows) {
      for (int k = 0; k < mean.length; k++) {
        mean[k] += row[k] - first[k];
      }
    }
    Arrays.setAll(mean, k -> first[k] + mean[k] / rows.length);
    return mean;
  }

  private static void addScatter(double[][] rows, double[][] lowerTriangle) {
    double[] mean = mean(rows);
    double[] deviation = new double[mean.length];
    for (double[] row : rows) {
      for (int k = 0; k < mean.length; k++) {
        deviation[k] = row[k] - mean[k];
        for (int l = 0; l <= k; l++) {
          lowerTriangle[k][l] += deviation[k] * deviation[l];
        }
      }
    }
  }
}
