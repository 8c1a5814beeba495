package org.covarion.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.statistic.PooledRows;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Configured;
import org.covarion.runtime.Kind;

/** Runs a diagnostic on monitored samples, and puts its answer in the user's terms. */
public final class Diagnosing {
  /**
   * The least move of a measurement that is worth naming, in standard deviations or in correlation.
   */
  private static final double VISIBLE = 0.1;

  private final Catalogue catalogue;
  private final Baseline baseline;
  private final long seed;

  /** Diagnoses against a baseline. */
  public Diagnosing(Catalogue catalogue, Baseline baseline, long seed) {
    this.catalogue = catalogue;
    this.baseline = baseline;
    this.seed = seed;
  }

  /**
   * Returns an installed diagnostic that finds the change point, which is the one to use unasked.
   */
  public static Optional<Spec> locator(Catalogue catalogue) {
    return catalogue.all(Kind.DIAGNOSTIC).stream()
        .filter(each -> each.call(Diagnostic::locatesChange))
        .map(each -> Spec.parse(each.description().id()))
        .findFirst();
  }

  /**
   * Returns the diagnosis. A method that does not find the change point gets the samples from the
   * one that the locator finds, or all of them if it finds none.
   *
   * @param samples as they were measured, in time order
   * @param firstNumber the number of the first of them in the monitored data
   * @throws InputException if the method is not installed, or no sample can be used
   */
  public Diagnosis diagnose(Spec method, List<Subgroup> samples, long firstNumber) {
    Configured<Diagnostic> diagnostic = Configured.of(catalogue, Kind.DIAGNOSTIC, method);
    List<Subgroup> seen =
        baseline.prefilter().map(each -> Forecaster.residuals(each, samples)).orElse(samples);
    List<Integer> usable =
        IntStream.range(0, seen.size()).filter(i -> seen.get(i).size() > 0).boxed().toList();
    if (usable.isEmpty()) {
      throw new InputException("the data", "no sample can be scored", "give more complete rows");
    }
    List<Subgroup> all = usable.stream().map(seen::get).toList();
    boolean locates = diagnostic.installed().call(Diagnostic::locatesChange);
    Optional<Findings.Onset> located = locates ? Optional.empty() : locate(all);
    Evidence evidence =
        new Evidence(
            baseline, all.subList(located.map(Findings.Onset::best).orElse(0), all.size()), seed);
    Findings findings = diagnostic.call((each, settings) -> each.diagnose(evidence, settings));
    Optional<Findings.Onset> onset = locates ? findings.onset() : located;

    IntFunction<Diagnosis.Mark> mark =
        at -> new Diagnosis.Mark(firstNumber + usable.get(at), samples.get(usable.get(at)).label());
    PooledRows after =
        PooledRows.of(
            baseline,
            samples.subList(onset.map(each -> usable.get(each.best())).orElse(0), samples.size()));
    Optional<PooledRows> before =
        baseline
            .prefilter()
            .filter(each -> !baseline.samples().isEmpty())
            .map(each -> PooledRows.of(baseline, baseline.samples()));
    return new Diagnosis(
        diagnostic.settings().spec(),
        onset.map(
            each ->
                new Diagnosis.Began(
                    mark.apply(each.best()),
                    mark.apply(each.earliest()),
                    mark.apply(each.latest()))),
        baseline.prefilter().isPresent() && !findings.changes().isEmpty()
            ? inMeasurements(findings, before, after)
            : findings,
        before.flatMap(PooledRows::moments).orElse(baseline),
        baseline.prefilter().isPresent() && before.isEmpty()
            ? PooledRows.of(baseline, evidence.samples()).moments()
            : after.moments());
  }

  private Optional<Findings.Onset> locate(List<Subgroup> all) {
    Evidence evidence = new Evidence(baseline, all, seed);
    return locator(catalogue)
        .map(spec -> Configured.of(catalogue, Kind.DIAGNOSTIC, spec))
        .map(found -> found.call((each, settings) -> each.diagnose(evidence, settings)))
        .flatMap(Findings::onset);
  }

  /**
   * The evidence lies in the residuals, but users know the measurements. A forecast also fails for
   * a variable that has not moved itself, so only the changes that show in both are kept, if any
   * do.
   */
  private Findings inMeasurements(
      Findings findings, Optional<PooledRows> before, PooledRows after) {
    List<ParameterChange> changes =
        findings.changes().stream()
            .flatMap(change -> before.flatMap(rows -> measured(change, rows, after)).stream())
            .toList();
    List<String> remarks = new ArrayList<>(findings.remarks());
    remarks.add(
        changes.isEmpty()
            ? "These figures are those of the errors of the forecast."
            : "The changes were found and ranked in the errors of the forecast.");
    return new Findings(
        findings.onset(),
        changes.isEmpty() ? findings.changes() : changes,
        findings.terms(),
        remarks);
  }

  private Optional<ParameterChange> measured(
      ParameterChange change, PooledRows before, PooledRows after) {
    int k = baseline.variables().indexOf(change.variables().get(0));
    int l = baseline.variables().indexOf(change.variables().get(change.variables().size() - 1));
    double from = before.value(change.kind(), k, l);
    double to = after.value(change.kind(), k, l);
    double unit =
        change.kind() == ParameterChange.Kind.CORRELATION
            ? 1
            : before.value(ParameterChange.Kind.VARIANCE, k, k);
    return Math.signum(change.after() - change.before()) * (to - from) > VISIBLE * unit
        ? Optional.of(
            new ParameterChange(change.kind(), change.variables(), from, to, change.score()))
        : Optional.empty();
  }
}
