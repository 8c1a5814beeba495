package org.covarion.diagnostics.internal.covariance;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.util.Arrays;
import java.util.BitSet;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Replicates;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.sample.RandomStream;

/**
 * LIBLINEAR's logistic regression for whether a variable's spread has risen, trained on simulations
 * of one comparison. One model serves all the variables, so the cost does not grow with the 2^p
 * sets of them.
 *
 * <p>With a_k = ln S_kk, the features of variable k are a_k; its residual on the other a_l, whose
 * correlations are R∘R; the mean of the a_l; the log ratio b_k of the variance of its in-control
 * residual on the other variables; and b_k less the largest b_l.
 */
final class SourceClassifier {
  /** The least factor on a standard deviation in training. */
  static final double LEAST_FACTOR = 1.25;

  private static final int MOST_SOURCES = 3;
  private static final int EXAMPLES = 3000;
  private static final int LEAST_DRAWS = 300;
  private static final double COST = 10;
  private static final double TOLERANCE = 1e-3;

  private final TwoSamples real;
  private final int p;
  private final double largestFactor;
  private final RandomStream random;
  private final Replicates replicates;
  private final Model model;

  private record Example(TwoSamples samples, BitSet sources) {}

  /** Trains on rises by factors of up to the largest. */
  SourceClassifier(TwoSamples real, double largestFactor, RandomStream random) {
    this.real = real;
    this.largestFactor = largestFactor;
    this.random = random;
    p = real.dimension();
    replicates = new Replicates(real, random);
    model = train();
  }

  /** Returns the log odds that each variable is a source. */
  double[] logOdds(TwoSamples samples) {
    double sign = model.getLabels()[0] == 1 ? 1 : -1;
    double[] value = new double[1];
    double[] odds = new double[p];
    Feature[][] features = features(samples);
    for (int k = 0; k < p; k++) {
      Linear.predictValues(model, features[k], value);
      odds[k] = sign * value[0];
    }
    return odds;
  }

  /** Returns how often a lone source is ranked first, in fresh simulations. */
  double accuracy() {
    int right = 0;
    for (int i = 0; i < LEAST_DRAWS; i++) {
      Example example = example(1);
      double[] odds = logOdds(example.samples());
      double source = odds[example.sources().nextSetBit(0)];
      right += Arrays.stream(odds).allMatch(each -> each <= source) ? 1 : 0;
    }
    return (double) right / LEAST_DRAWS;
  }

  private Model train() {
    int draws = Math.max(LEAST_DRAWS, EXAMPLES / p);
    Problem problem = new Problem();
    problem.l = draws * p;
    problem.x = new Feature[problem.l][];
    problem.y = new double[problem.l];
    // The intercept is the last feature.
    problem.bias = -1;
    for (int i = 0; i < draws; i++) {
      Example example = example(i % (Math.min(MOST_SOURCES, (p + 1) / 2) + 1));
      System.arraycopy(features(example.samples()), 0, problem.x, i * p, p);
      for (int k = 0; k < p; k++) {
        problem.y[i * p + k] = example.sources().get(k) ? 1 : -1;
      }
    }
    problem.n = problem.x[0].length;
    Linear.disableDebugOutput();
    return Linear.train(problem, new Parameter(SolverType.L2R_LR, COST, TOLERANCE));
  }

  /** Each source is as likely to be stretched as to gain noise of its own. */
  private Example example(int count) {
    BitSet sources = new BitSet();
    while (sources.cardinality() < count) {
      sources.set(random.below(p));
    }
    double[] factor = new double[p];
    double[] stretch = new double[p];
    for (int k = 0; k < p; k++) {
      factor[k] =
          sources.get(k)
              ? LEAST_FACTOR * Math.pow(largestFactor / LEAST_FACTOR, random.uniform())
              : 1;
      stretch[k] = random.uniform() < 0.5 ? factor[k] : 1;
    }
    double[] covariance =
        Matrices.of(
            p,
            (k, l) ->
                k == l ? factor[k] * factor[k] : real.usual()[k * p + l] * stretch[k] * stretch[l]);
    return new Example(replicates.changedTo(covariance), sources);
  }

  private Feature[][] features(TwoSamples samples) {
    double[] usual = samples.usual();
    double[] inverse = Matrices.inverse(usual, p);
    double[] half = Matrices.product(inverse, samples.covariance(), p);
    double[] squares =
        Matrices.inverse(Matrices.of(p, (k, l) -> usual[k * p + l] * usual[k * p + l]), p);
    double[] own = new double[p];
    double[] residual = new double[p];
    for (int k = 0; k < p; k++) {
      double variance = 0;
      for (int l = 0; l < p; l++) {
        variance += half[k * p + l] * inverse[k * p + l];
      }
      own[k] = Math.log(samples.variance(k));
      residual[k] = Math.log(Math.max(variance / inverse[k * p + k], 1e-12));
    }
    double[] adjusted = Matrices.times(squares, own);
    double mean = Arrays.stream(own).average().orElseThrow();
    double largest = Arrays.stream(residual).max().orElseThrow();
    Feature[][] features = new Feature[p][];
    for (int k = 0; k < p; k++) {
      double[] values = {
        own[k], adjusted[k] / squares[k * p + k], mean, residual[k], residual[k] - largest, 1
      };
      features[k] = new Feature[values.length];
      Arrays.setAll(features[k], i -> new FeatureNode(i + 1, values[i]));
    }
    return features;
  }
}
