package org.covarion.phase1.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.math.law.Laws;
import org.covarion.phase1.internal.Rows;
import org.covarion.phase1.internal.estimators.SubsetSearch.Candidate;
import org.covarion.phase1.internal.estimators.SubsetSearch.Criterion;
import org.covarion.phase1.internal.estimators.SubsetSearch.Effort;

/**
 * Which rows to keep once the tightest subset is known, and how to scale their covariance.
 *
 * <p>The innermost share q of a normal law has covariance Σ/c(q), where c(q) = q/P(χ²(p + 2) ≤ the
 * q quantile of χ²(p)). The subset's covariance is multiplied by c(h/N), and by a simulated factor
 * that makes the p-th root of its determinant unbiased (Pison, Van Aelst and Willems 2002). The
 * rows within the 0.975 quantile of χ²(p) of that fit are kept. Their covariance is multiplied by
 * c(0.975), and by the factor of its {@link WishartFit}.
 *
 * @param cutoff the largest squared distance, from the unscaled fit to the subset, of a row that is
 *     kept
 * @param raw for the covariance of the subset, consistency factor included
 * @param reweighted for that of the rows kept, likewise
 */
record Reweighting(double cutoff, WishartFit raw, WishartFit reweighted) {
  private static final double KEPT = 0.975;
  private static final Memo<Problem, Reweighting> SIMULATED = new Memo<>(Reweighting::simulate);

  /** A search for h of n rows of p variables. */
  private record Problem(Criterion criterion, int n, int p, int h) {
    double share() {
      return (double) h / n;
    }
  }

  /** Returns the rule for a search for h of n rows of p variables. */
  static Reweighting of(Criterion criterion, int n, int p, int h) {
    int simulated = WishartFit.simulatedRows(n, p);
    double ratio = (double) n / simulated;
    Problem problem = new Problem(criterion, simulated, p, (int) Math.round(h / ratio));
    Reweighting small = SIMULATED.get(problem);
    double rawFactor = consistency(p, problem.share());
    double limit = rawFactor * quantile(p, KEPT);
    return new Reweighting(
        limit * Math.pow(small.cutoff / limit, 1 / ratio),
        small.raw.stretched(ratio).times(rawFactor),
        small.reweighted.stretched(ratio).times(consistency(p, KEPT)));
  }

  /** Returns the positions of the rows to keep. */
  int[] kept(double[][] rows, Candidate best) {
    return within(cutoff, rows, best);
  }

  private static int[] within(double cutoff, double[][] rows, Candidate best) {
    double[] distances = best.fit().distances(rows);
    return IntStream.range(0, rows.length).filter(i -> distances[i] <= cutoff).toArray();
  }

  /** Its Wishart fits leave out the consistency factors, so that they can be stretched. */
  private static Reweighting simulate(Problem problem) {
    int p = problem.p();
    List<double[][]> tables = WishartFit.tables(problem.n(), p);
    List<Candidate> found =
        tables.stream()
            .map(rows -> SubsetSearch.best(rows, problem.h(), problem.criterion(), Effort.QUICK))
            .toList();
    double size =
        found.stream()
            .mapToDouble(best -> Math.exp(best.fit().logDeterminant() / p))
            .average()
            .orElseThrow();
    double cutoff = quantile(p, KEPT) / size;
    List<double[]> raw = new ArrayList<>();
    List<double[]> reweighted = new ArrayList<>();
    for (int run = 0; run < tables.size(); run++) {
      double[][] rows = tables.get(run);
      Candidate best = found.get(run);
      if (!best.fit().isFlat()) {
        raw.add(Rows.covariance(Rows.select(rows, best.subset())));
        reweighted.add(Rows.covariance(Rows.select(rows, within(cutoff, rows, best))));
      }
    }
    return new Reweighting(
        cutoff,
        WishartFit.of(raw, p).times(1 / consistency(p, problem.share())),
        WishartFit.of(reweighted, p).times(1 / consistency(p, KEPT)));
  }

  private static double consistency(int p, double share) {
    return share == 1 ? 1 : share / Laws.chiSquared(p + 2).below(quantile(p, share));
  }

  private static double quantile(int p, double share) {
    return Laws.chiSquared(p).upperQuantile(1 - share);
  }
}
