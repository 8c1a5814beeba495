package org.covarion.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.Description;
import org.covarion.api.Names;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.Scores.Subject;
import org.covarion.math.law.NormalScore;

/**
 * A diagnostic that compares the changed rows with the baseline. This ranks what it names, and says
 * so when that is nothing.
 */
public abstract class AbstractDiagnostic implements Diagnostic {
  /** The level of every such method. */
  protected static final Parameter<Double> ALPHA =
      Parameter.real(
          "alpha",
          "The chance of naming anything when nothing has changed",
          Range.closed(0.001, 0.5),
          0.05);

  private final Description description;
  private final String sought;
  private final List<Parameter<?>> parameters;

  /**
   * Declares a method.
   *
   * @param sought what it looks for, in words that can follow "any"
   * @param more its parameters besides {@link #ALPHA}
   */
  protected AbstractDiagnostic(Description description, String sought, Parameter<?>... more) {
    this.description = description;
    this.sought = sought;
    parameters = Stream.<Parameter<?>>concat(Stream.of(ALPHA), Arrays.stream(more)).toList();
  }

  @Override
  public final Description description() {
    return description;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Returns what the method finds, with the changes in any order. */
  protected abstract Findings examine(Contrast contrast, Settings settings);

  @Override
  public final Findings diagnose(Evidence evidence, Settings settings) {
    Findings found = examine(new Contrast(description.id(), evidence), settings);
    List<String> remarks = new ArrayList<>(found.remarks());
    if (found.changes().isEmpty()) {
      remarks.add(0, "The evidence is too thin to say that any " + sought + ".");
    }
    return new Findings(
        found.changes().stream()
            .sorted(Comparator.comparingDouble(ParameterChange::score).reversed())
            .toList(),
        found.terms(),
        remarks);
  }

  /**
   * Runs a method that needs every variable to vary. One that is constant in the changed rows has
   * plainly lost its spread: it is named ahead of the rest, and the method does not see it.
   */
  protected static Findings withoutConstants(Contrast all, Function<Contrast, Findings> method) {
    Map<Boolean, List<Integer>> varies =
        all.variables().stream()
            .collect(Collectors.groupingBy(k -> all.samples().variance(k) > 1e-24));
    List<Integer> varying = varies.getOrDefault(true, List.of());
    List<Integer> constant = varies.getOrDefault(false, List.of());
    Findings rest =
        varying.isEmpty()
            ? new Findings(List.of(), List.of(), List.of())
            : method.apply(all.of(varying));
    if (constant.isEmpty()) {
      return rest;
    }
    double score =
        rest.changes().stream()
            .mapToDouble(ParameterChange::score)
            .reduce(NormalScore.LARGEST, Math::max);
    List<ParameterChange> changes = new ArrayList<>();
    constant.forEach(
        k -> changes.add(all.change(new Subject(ParameterChange.Kind.VARIANCE, k, k), score)));
    changes.addAll(rest.changes());
    List<String> remarks = new ArrayList<>(rest.remarks());
    remarks.add(
        "The figures leave out what does not vary in the changed rows: "
            + Names.quoted(constant.stream().map(all::name).toList())
            + ".");
    return new Findings(changes, rest.terms(), remarks);
  }
}
