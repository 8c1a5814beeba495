package org.covarion.phase1.internal.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.math.linear.Vectors;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.statistic.OrderStatistics;
import org.covarion.phase1.internal.Rows;

/**
 * Looks for the h rows of N that are tightest by some criterion.
 *
 * <p>A concentration step fits the h rows nearest to the last fit. Many random starts of p + 1 rows
 * get two steps each, and the best few go on until they stop improving. In a large table the starts
 * are tried on small disjoint parts, and their winners on the union of the parts, so that only two
 * candidates meet all the rows. Source: Rousseeuw and Van Driessen (1999),
 * doi:10.1080/00401706.1999.10485670.
 *
 * <p>With many variables a random start is hardly ever free of outliers, so two fixed starts are
 * added: all the rows, and those nearest to the medians.
 */
final class SubsetSearch {
  private static final long SEED = 0x3cd;
  private static final int MOST_PARTS = 5;
  private static final int SMALLEST_PART = 300;
  private static final int PART_ROWS_PER_VARIABLE = 6;
  private static final int FIRST_STEPS = 2;
  private static final int MOST_STEPS = 30;

  /** What a subset is judged by. Both measures are logarithms, and less is better. */
  enum Criterion {
    /** The determinant of its covariance. */
    DETERMINANT,
    /** The squared volume of its ellipsoid, once inflated to cover h rows. */
    VOLUME
  }

  /**
   * How long to search. The budget, in multiplications for one step from every start, sets the
   * number of starts.
   */
  enum Effort {
    /** For data that may hold outliers. */
    THOROUGH(1.5e8, 20, 2000, 20),
    /** For simulated normal data. */
    QUICK(1e6, 0, 150, 4);

    /** What a row costs beyond its p² multiplications. */
    private static final int OVERHEAD = 20;

    private final double budget;
    private final int fewest;
    private final int most;
    private final int finalists;

    Effort(double budget, int fewest, int most, int finalists) {
      this.budget = budget;
      this.fewest = fewest;
      this.most = most;
      this.finalists = finalists;
    }

    private int starts(int rows, int p) {
      return (int) Math.max(fewest, Math.min(most, budget / rows / (p * p + OVERHEAD)));
    }
  }

  /**
   * A fit to some rows.
   *
   * @param subset their positions
   * @param fit their mean and covariance
   * @param score the criterion, which is minus infinity if the fit is flat
   */
  record Candidate(int[] subset, Ellipsoid fit, double score) {}

  private final double[][] rows;
  private final int h;
  private final int p;
  private final Criterion criterion;
  private final Effort effort;
  private final RandomStream random;
  private final int[] order;

  private SubsetSearch(
      double[][] rows, int h, Criterion criterion, Effort effort, RandomStream random) {
    this.rows = rows;
    this.h = h;
    this.criterion = criterion;
    this.effort = effort;
    this.random = random;
    p = rows[0].length;
    order = IntStream.range(0, rows.length).toArray();
  }

  /**
   * Returns the best subset found among {@link SearchRows}. It is flat if h rows fit a hyperplane
   * exactly.
   */
  static Candidate best(double[][] rows, int h, Criterion criterion, Effort effort) {
    return new SubsetSearch(rows, h, criterion, effort, new RandomStream(SEED)).run();
  }

  private Candidate run() {
    Ellipsoid whole = Ellipsoid.of(rows);
    if (whole.isFlat()) {
      return new Candidate(order, whole, Double.NEGATIVE_INFINITY);
    }
    int partSize = Math.max(SMALLEST_PART, PART_ROWS_PER_VARIABLE * p);
    int parts = Math.min(MOST_PARTS, rows.length / partSize);
    List<Ellipsoid> finalists =
        new ArrayList<>(
            parts < 2 ? winners(effort.starts(rows.length, p)) : nested(parts, partSize));
    if (finalists.isEmpty()) {
      finalists.add(whole);
    }
    return ranked(finalists, MOST_STEPS).get(0);
  }

  private List<Ellipsoid> nested(int parts, int partSize) {
    double[][] union = draw(parts * partSize);
    int starts = effort.starts(partSize, p) / parts;
    List<Ellipsoid> winners = new ArrayList<>();
    for (int start = 0; start < union.length; start += partSize) {
      winners.addAll(within(Arrays.copyOfRange(union, start, start + partSize)).winners(starts));
    }
    return within(union).ranked(winners, FIRST_STEPS).stream()
        .map(Candidate::fit)
        .filter(fit -> !fit.isFlat())
        .limit(effort == Effort.QUICK ? 1 : 2)
        .toList();
  }

  private SubsetSearch within(double[][] part) {
    int share = (int) Math.ceil((double) h * part.length / rows.length);
    return new SubsetSearch(part, share, criterion, effort, random);
  }

  /** Returns the most promising fits. A start that leads to a flat one stands in for it. */
  private List<Ellipsoid> winners(int randomStarts) {
    double[] lengths = Arrays.stream(rows).mapToDouble(Vectors::squaredLength).toArray();
    Stream<Ellipsoid> fixed =
        Stream.of(Ellipsoid.of(rows), Ellipsoid.of(Rows.select(rows, nearest(lengths))));
    return Stream.concat(fixed, IntStream.range(0, randomStarts).mapToObj(i -> randomStart()))
        .filter(start -> !start.isFlat())
        .map(
            start -> {
              Candidate next = concentrate(start, FIRST_STEPS);
              return Map.entry(next.score(), next.fit().isFlat() ? start : next.fit());
            })
        .sorted(Map.Entry.comparingByKey())
        .limit(effort.finalists)
        .map(Map.Entry::getValue)
        .toList();
  }

  private List<Candidate> ranked(List<Ellipsoid> starts, int steps) {
    return starts.stream()
        .map(start -> concentrate(start, steps))
        .sorted(Comparator.comparingDouble(Candidate::score))
        .toList();
  }

  private Ellipsoid randomStart() {
    Ellipsoid start = Ellipsoid.of(draw(p + 1));
    for (int size = 2 * (p + 1); start.isFlat() && size < h; size *= 2) {
      start = Ellipsoid.of(draw(size));
    }
    return start;
  }

  /** Draws rows without replacement, by a partial shuffle. */
  private double[][] draw(int count) {
    double[][] drawn = new double[count][];
    for (int i = 0; i < count; i++) {
      int j = i + random.below(order.length - i);
      int chosen = order[j];
      order[j] = order[i];
      order[i] = chosen;
      drawn[i] = rows[chosen];
    }
    return drawn;
  }

  /** Takes up to so many steps, and returns the best subset on the way. */
  private Candidate concentrate(Ellipsoid start, int steps) {
    Candidate best = new Candidate(new int[0], start, Double.POSITIVE_INFINITY);
    double[] distances = start.distances(rows);
    int[] last = best.subset();
    for (int step = 0; step < steps; step++) {
      int[] subset = nearest(distances);
      if (Arrays.equals(subset, last)) {
        break;
      }
      last = subset;
      Ellipsoid fit = Ellipsoid.of(Rows.select(rows, subset));
      if (fit.isFlat()) {
        return new Candidate(subset, fit, Double.NEGATIVE_INFINITY);
      }
      distances = fit.distances(rows);
      double inflation = criterion == Criterion.VOLUME ? OrderStatistics.smallest(distances, h) : 1;
      double score = fit.logDeterminant() + p * Math.log(inflation);
      if (score < best.score()) {
        best = new Candidate(subset, fit, score);
      }
    }
    return best;
  }

  /**
   * Returns the positions of the h least distances, in order. Of equal ones the first are taken.
   */
  private int[] nearest(double[] distances) {
    double edge = OrderStatistics.smallest(distances, h);
    int onEdge = h;
    for (double distance : distances) {
      onEdge -= distance < edge ? 1 : 0;
    }
    int[] subset = new int[h];
    int count = 0;
    for (int i = 0; count < h; i++) {
      if (distances[i] < edge || (distances[i] == edge && onEdge-- > 0)) {
        subset[count++] = i;
      }
    }
    return subset;
  }
}
