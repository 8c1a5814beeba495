package org.covarion.diagnostics.internal.onset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Correlations;
import org.covarion.math.statistic.PooledRows;
import org.osgi.service.component.annotations.Component;

/**
 * Finds when a lasting change began, and ranks the means, standard deviations and correlations that
 * it moved.
 *
 * <p>Every parameter gets its {@linkplain Scores score} at every change point. Nothing is named
 * unless the largest passes a threshold that allows for that search. The change point then
 * maximises the likelihood ratio of the few clearest changes, and the other parameters are judged
 * there. If no score passes, the same is tried for each variable's mean given all the others, which
 * sees a small shift among strongly correlated variables.
 *
 * <p>After the maximum-likelihood change points of Dogu and Deveci-Kocakoc (2011, 2013), as
 * described by Ebadi et al. (2021), section 6.1. They let every parameter change, which needs many
 * more rows.
 */
@Component(service = Diagnostic.class)
public final class ChangePointDiagnostic implements Diagnostic {
  private static final Parameter<Double> ALPHA =
      Parameter.real(
          "alpha",
          "The chance of naming anything when nothing has changed",
          Range.closed(1e-9, 0.5),
          0.05);

  /** The part of that risk which is spent on the means given the other variables. */
  private static final double ADJUSTED_SHARE = 0.2;

  private static final int MOST_LOCATING = 3;

  @Override
  public Description description() {
    return new Description(
        "change-point",
        "diagnostic",
        "Change point",
        "Says when a lasting change began, with a 95% confidence set, and ranks the means, spreads"
            + " and correlations that it moved.",
        Provenance.ADAPTED,
        "After Dogu and Deveci-Kocakoc (2011, 2013), as described by Ebadi et al. (2021), section"
            + " 6.1");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA);
  }

  @Override
  public boolean locatesChange() {
    return true;
  }

  @Override
  public Findings diagnose(Evidence evidence, Settings settings) {
    Scores scores = new Scores(evidence.baseline());
    List<Scores.Subject> subjects = scores.subjects();
    Scan scan = new Scan(evidence);
    double alpha = settings.get(ALPHA);
    Scan.Peak peak =
        scan.peak(subjects.size(), (which, after) -> scores.of(subjects.get(which), after));
    if (peak.size() <= scan.threshold(subjects.size(), (1 - ADJUSTED_SHARE) * alpha)) {
      return adjustedMean(evidence, scores, scan, ADJUSTED_SHARE * alpha);
    }
    double threshold = Laws.NORMAL.upperQuantile(alpha / 4 / subjects.size());
    List<Scores.Subject> passing = ranked(scores, scan.from(peak.from()), threshold);
    // Over a single sample the scan's own threshold is the lower of the two.
    List<Scores.Subject> locating =
        passing.isEmpty()
            ? ranked(scores, scan.from(peak.from()), 0).subList(0, 1)
            : apart(passing);
    List<ToDoubleFunction<PooledRows>> ratios =
        locating.stream().map(new Likelihoods(evidence.baseline())::of).toList();
    Findings.Onset onset =
        scan.onset(after -> ratios.stream().mapToDouble(each -> each.applyAsDouble(after)).sum());
    PooledRows after = scan.from(onset.best());
    List<Scores.Subject> clear = ranked(scores, after, threshold);
    List<ParameterChange> changes =
        (clear.isEmpty() ? locating.subList(0, 1) : clear)
            .stream()
                .map(
                    each ->
                        after.change(
                            each.kind(), each.k(), each.l(), Math.abs(scores.of(each, after))))
                .toList();
    return new Findings(
        Optional.of(onset),
        changes,
        List.of(),
        remarks(changes, after.count(), evidence.baseline().dimension()));
  }

  private static List<Scores.Subject> ranked(Scores scores, PooledRows after, double threshold) {
    return scores.subjects().stream()
        .filter(each -> Math.abs(scores.of(each, after)) > threshold)
        .sorted(Comparator.comparingDouble(each -> -Math.abs(scores.of(each, after))))
        .toList();
  }

  /** Takes the first few that share no variable, so that no evidence counts twice. */
  private static List<Scores.Subject> apart(List<Scores.Subject> ranked) {
    List<Scores.Subject> taken = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    for (Scores.Subject each : ranked) {
      if (taken.size() < MOST_LOCATING && !used.contains(each.k()) && !used.contains(each.l())) {
        taken.add(each);
        Collections.addAll(used, each.k(), each.l());
      }
    }
    return taken;
  }

  private static Findings adjustedMean(Evidence evidence, Scores scores, Scan scan, double risk) {
    Baseline baseline = evidence.baseline();
    int p = baseline.dimension();
    double freedom =
        baseline.estimation().map(Estimation::degreesOfFreedom).orElse(Double.POSITIVE_INFINITY);
    // An estimated regression fits its own rows too well, and new ones too badly.
    double honesty = Math.max(0, 1 - (p + 1) / freedom);
    double[][] weights = Correlations.adjustment(baseline);
    Scan.Family family = (k, after) -> adjustedScore(scores, weights[k], honesty, after);
    Scan.Peak peak = scan.peak(p, family);
    if (peak.size() <= scan.threshold(p, risk)) {
      return new Findings(
          List.of(),
          List.of(),
          List.of(
              "The evidence is too thin to say that any mean, spread or correlation has changed."));
    }
    Findings.Onset onset = scan.onset(after -> Math.pow(family.score(peak.which(), after), 2) / 2);
    ParameterChange change =
        scan.from(onset.best())
            .change(ParameterChange.Kind.MEAN, peak.which(), peak.which(), peak.size());
    return new Findings(
        Optional.of(onset),
        List.of(change),
        List.of(),
        List.of(
            "That shows only against the other variables, so the cause may lie in one that it"
                + " follows closely."));
  }

  private static double adjustedScore(
      Scores scores, double[] weights, double honesty, PooledRows after) {
    double mean =
        IntStream.range(0, weights.length).mapToDouble(k -> weights[k] * after.mean(k)).sum();
    return scores.ofMean(
        honesty * mean, honesty * honesty * after.covariance(weights, weights), after.count());
  }

  private static List<String> remarks(List<ParameterChange> changes, int rows, int p) {
    List<String> unchanged = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (ParameterChange.Kind kind : ParameterChange.Kind.values()) {
      if ((p > 1 || kind != ParameterChange.Kind.CORRELATION)
          && changes.stream().noneMatch(change -> change.kind() == kind)) {
        (rows < Scores.leastRows(kind) ? unknown : unchanged)
            .add(kind == ParameterChange.Kind.VARIANCE ? "spreads" : kind + "s");
      }
    }
    List<String> remarks = new ArrayList<>();
    if (!unchanged.isEmpty()) {
      remarks.add("The " + String.join(" and ", unchanged) + " show no change.");
    }
    if (!unknown.isEmpty()) {
      remarks.add(
          "Too few rows have come since to judge the " + String.join(" and ", unknown) + ".");
    }
    return remarks;
  }
}
