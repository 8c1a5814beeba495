package org.covarion.design.internal.phase1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.covarion.design.Resources;
import org.covarion.design.internal.threads.Crew;
import org.covarion.math.sample.RandomStream;

/**
 * In-control data sets with the shape of a trial's. Each has its own random stream, so the threads
 * have no effect on the result.
 */
final class Replicates {

  /** A data set that the estimator refuses is drawn again, as the real one was not refused. */
  private static final int MOST_REFUSALS = 20;

  private final PhaseOneTrial trial;
  private final long seed;
  private final Function<RandomStream, double[][]> source;
  private final Optional<String> fingerprint;

  /** Draws permutations of the trial's rows, or else {@link Rotations} of them. */
  Replicates(PhaseOneTrial trial, boolean permutes, long seed) {
    this.trial = trial;
    this.seed = seed;
    double[][] rows =
        trial.samples().stream().flatMap(s -> Arrays.stream(s.rows())).toArray(double[][]::new);
    if (permutes) {
      source = permutations(rows);
      fingerprint = Optional.empty();
    } else {
      Rotations rotations = new Rotations(rows, trial.fit());
      source = rotations::draw;
      fingerprint = Optional.of(rotations.fingerprint());
    }
  }

  /** Identifies the draws, given their seed and shape. Permutations depend on too much to try. */
  Optional<String> fingerprint() {
    return fingerprint;
  }

  /** Scores so many data sets, and returns a summary of the scores of each. */
  <T> List<T> score(int count, Function<double[], T> summary, Resources resources) {
    return Crew.map(
        "Phase I limits for " + trial.test().id(),
        resources,
        count,
        index -> {
          RandomStream random = new RandomStream(seed);
          random.select(seed, index);
          return summary.apply(scores(random));
        });
  }

  private double[] scores(RandomStream random) {
    for (int refusals = 0; ; refusals++) {
      try {
        return trial.on(split(source.apply(random))).scores();
      } catch (InputException e) {
        if (refusals == MOST_REFUSALS) {
          throw e.within("simulating Phase I");
        }
      }
    }
  }

  private List<Subgroup> split(double[][] drawn) {
    List<Subgroup> samples = new ArrayList<>(trial.samples().size());
    int from = 0;
    for (Subgroup real : trial.samples()) {
      samples.add(new Subgroup(real.label(), Arrays.copyOfRange(drawn, from, from + real.size())));
      from += real.size();
    }
    return samples;
  }

  private static Function<RandomStream, double[][]> permutations(double[][] rows) {
    return random -> {
      double[][] drawn = rows.clone();
      for (int i = 1; i < drawn.length; i++) {
        int place = random.below(i + 1);
        drawn[i] = drawn[place];
        drawn[place] = rows[i];
      }
      return drawn;
    };
  }
}
