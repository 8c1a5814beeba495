package org.covarion.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.report.internal.EllipsePlot.Mark;

/** The sample means of two variables, with the ellipse on which their T² reaches its limit. */
public final class EllipseSection {
  /** The chance that any mean lies outside an ellipse that no test has set. */
  private static final double RISK = 0.05;

  /** Beyond this correlation, the ellipse is no wider than a point. */
  private static final double THIN = 0.9995;

  private final Run run;
  private final Baseline baseline;
  private final List<Subgroup> samples;
  private final Pair pair;
  private final int size;

  /** The mean of each sample that has rows, in standard deviations from the centre. */
  private final List<Mark> marks;

  private EllipseSection(Run run, Baseline baseline, List<Subgroup> samples, Pair pair) {
    this.run = run;
    this.baseline = baseline;
    this.samples = samples;
    this.pair = pair;
    size = Subgroup.commonestSize(samples);
    double[] centre = baseline.mean();
    marks =
        IntStream.range(0, samples.size())
            .filter(index -> samples.get(index).size() > 0)
            .mapToObj(
                index ->
                    new Mark(
                        index,
                        mean(index, pair.first(), centre),
                        mean(index, pair.second(), centre)))
            .toList();
  }

  /** Returns the section for the most correlated pair, or nothing for one variable. */
  public static Html of(Run run, Baseline baseline, List<Subgroup> samples) {
    return Pair.byStrength(baseline)
        .findFirst()
        .map(pair -> new EllipseSection(run, baseline, samples, pair).section())
        .orElse(Html.NONE);
  }

  private Html section() {
    Optional<Track> test = run.tracks().stream().filter(this::plotsT2).findFirst();
    double limit = test.map(this::limitOf).orElseGet(this::ownLimit);
    if (!Double.isFinite(limit)) {
      return Html.NONE;
    }
    EllipsePlot plot = new EllipsePlot(run, baseline, pair, Math.sqrt(limit / size), marks);
    String meaning =
        test.map(track -> "The ellipse is the limit of " + track.title() + ".")
            .orElse("In control, all the points lie inside the ellipse about 19 times in 20.");
    return Html.section(
        "ellipse", "Control ellipse", Html.paragraph(subject() + meaning + caveats()), plot.html());
  }

  private String subject() {
    String points = size == 1 ? "Each point is a row. " : "Each point is the mean of a sample. ";
    int p = baseline.dimension();
    return p == 2
        ? points
        : "Of the %s variables, %s are the most correlated pair (%s). %s"
            .formatted(p, pair.names(baseline), Words.correlation(pair.correlation()), points);
  }

  private String caveats() {
    boolean unequal = marks.stream().anyMatch(mark -> samples.get(mark.index()).size() != size);
    return (unequal ? " It is drawn for samples of " + size + "; smaller ones spread wider." : "")
        + (Math.abs(pair.correlation()) > THIN
            ? " The correlation is so strong that it looks like a line."
            : "")
        + (baseline.dimension() > 2
            ? " A point inside it can still signal, through the other variables."
            : "");
  }

  /** Whether a test's statistic is the T² of this pair, so that its limit is an ellipse. */
  private boolean plotsT2(Track track) {
    Column statistic = track.components().get(0).statistic();
    return baseline.dimension() == 2
        && Double.isFinite(limitOf(track))
        && marks.stream()
            .noneMatch(
                mark -> Math.abs(statistic.get(mark.index()) - t2(mark)) > 1e-6 * (1 + t2(mark)));
  }

  private double limitOf(Track track) {
    return marks.stream()
        .filter(mark -> samples.get(mark.index()).size() == size)
        .mapToDouble(mark -> track.components().get(0).upper().get(mark.index()))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * Returns the classical Phase I limit of T². For two variables its beta and F laws have quantiles
   * in closed form.
   */
  private double ownLimit() {
    Estimation fit = baseline.estimation().orElseThrow();
    double m = (double) fit.samples();
    double alpha = -Math.expm1(Math.log1p(-RISK) / m);
    if (fit.rows() == fit.samples()) {
      return m > 3 ? (m - 1) * (m - 1) / m * (1 - Math.pow(alpha, 2 / (m - 3))) : Double.NaN;
    }
    double nu = fit.degreesOfFreedom();
    return m > 1 ? (1 - 1 / m) * nu * (Math.pow(alpha, -2 / (nu - 1)) - 1) : Double.NaN;
  }

  private double t2(Mark mark) {
    double r = pair.correlation();
    double across = mark.y() - r * mark.x();
    return samples.get(mark.index()).size() * (mark.x() * mark.x() + across * across / (1 - r * r));
  }

  private double mean(int index, int k, double[] centre) {
    double[][] rows = samples.get(index).rows();
    double sum = Arrays.stream(rows).mapToDouble(row -> row[k] - centre[k]).sum();
    return sum / rows.length / baseline.standardDeviation(k);
  }
}
