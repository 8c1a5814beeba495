package org.covarion.workflow.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.Numbers;
import org.covarion.api.Range;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Whitening;
import org.covarion.math.statistic.Weights;

/**
 * A common change to a process, written {@code KIND[:VARIABLES]=VALUE}, with the variables joined
 * by plus signs. Without them it falls on the first variable, or the first two.
 */
public final class Shift {
  private static final String FORM =
      "write mean=1 (in standard deviations), sd=1.5 or variance=2 (factors), scale=2 (a factor on"
          + " the whole covariance) or correlation=0.8; name variables as in mean:depth=1";

  /** A comma before the next shift, and not one in a variable's name. */
  private static final Pattern NEXT = Pattern.compile(",(?=\\s*[a-z]+[:=])");

  private final String place;
  private final Baseline before;
  private final double[] mean;
  private final double[][] covariance;

  private Shift(String text, Baseline before) {
    this.before = before;
    place = "--shift " + text;
    mean = before.mean();
    covariance = before.covariance();
  }

  /** Returns a process after each of these shifts in turn. */
  public static Baseline apply(List<String> shifts, Baseline baseline) {
    Baseline shifted = baseline;
    for (String text : shifts) {
      shifted = new Shift(text, shifted).after(text);
    }
    try {
      return Whitening.check(shifted);
    } catch (InputException e) {
      throw e.within("--shift");
    }
  }

  /** Returns a process after the shifts in one text, which are joined by commas. */
  public static Baseline apply(String shifts, Baseline baseline) {
    return apply(List.of(NEXT.split(shifts)), baseline);
  }

  /**
   * Returns the process after each of the standard changes, by name: one variance, all variances, a
   * correlation, a decrease and a mean.
   */
  public static Map<String, Baseline> standard(Baseline baseline) {
    Map<String, Baseline> shifts = new LinkedHashMap<>();
    Stream.of(
            Stream.of("variance=2", "scale=1.5"),
            correlationShift(baseline).stream(),
            Stream.of("scale=0.5", "mean=1"))
        .flatMap(Function.identity())
        .forEach(text -> shifts.put(text, apply(text, baseline)));
    return shifts;
  }

  /** Moves the first correlation by 0.5 towards and past zero, or as far as the others allow. */
  private static Optional<String> correlationShift(Baseline baseline) {
    for (int digits = 2; baseline.dimension() > 1 && digits < 8; digits++) {
      double usual = baseline.correlation(0, 1);
      double step = (usual > 0 ? -2 : 2) * Math.pow(4, 1 - digits);
      String text = "correlation=" + Numbers.rounded(usual + step, digits);
      try {
        apply(text, baseline);
        return Optional.of(text);
      } catch (InputException e) {
        // No covariance matrix has that correlation beside the others, so a smaller step is tried.
      }
    }
    return Optional.empty();
  }

  /** Returns the process whose mean and covariance have gone a part of the way to another's. */
  static Baseline between(Baseline from, Baseline to, double part) {
    double[] mean = from.mean();
    double[][] covariance = from.covariance();
    double[][] goal = to.covariance();
    Weights.smooth(mean, part, to.mean());
    for (int k = 0; k < mean.length; k++) {
      Weights.smooth(covariance[k], part, goal[k]);
    }
    return Baseline.of(from.variables(), mean, covariance);
  }

  private Baseline after(String text) {
    int equals = text.lastIndexOf('=');
    OptionalDouble parsed = Numbers.parse(text.substring(equals + 1).strip());
    if (equals < 0 || parsed.isEmpty()) {
      throw new InputException(place, "it does not end in =NUMBER", FORM);
    }
    double value = parsed.getAsDouble();
    String[] head = text.substring(0, equals).split(":", 2);
    List<Integer> named = head.length == 2 ? positions(head[1]) : List.of();
    List<Integer> some = named.isEmpty() ? List.of(0) : named;
    List<Integer> all = IntStream.range(0, mean.length).boxed().toList();
    switch (head[0].strip()) {
      case "mean" -> some.forEach(k -> mean[k] += value * before.standardDeviation(k));
      case "sd" -> stretch(some, factor(value));
      case "variance" -> stretch(some, Math.sqrt(factor(value)));
      case "scale" -> stretch(named.isEmpty() ? all : named, Math.sqrt(factor(value)));
      case "correlation" -> correlate(named.isEmpty() ? List.of(0, 1) : named, value);
      default -> throw new InputException(place, "'" + head[0] + "' is no kind of shift", FORM);
    }
    return Baseline.of(before.variables(), mean, covariance);
  }

  private List<Integer> positions(String names) {
    List<Integer> positions = new ArrayList<>();
    for (String name : names.split("\\+", -1)) {
      if (!before.variables().contains(name.strip())) {
        throw new InputException(
            place,
            "there is no variable '" + name + "'",
            "choose from " + Names.some(before.variables()));
      }
      positions.add(before.variables().indexOf(name.strip()));
    }
    return positions.stream().distinct().toList();
  }

  private double factor(double value) {
    if (!Range.closed(1e-12, 1e12).contains(value)) {
      throw new InputException(
          place, "the factor is " + Numbers.exact(value), "choose one between 1e-12 and 1e12");
    }
    return value;
  }

  private void stretch(List<Integer> variables, double factor) {
    for (int k : variables) {
      for (int l = 0; l < mean.length; l++) {
        covariance[k][l] *= factor;
        covariance[l][k] *= factor;
      }
    }
  }

  private void correlate(List<Integer> pair, double value) {
    if (pair.size() != 2 || mean.length < 2 || Math.abs(value) >= 1) {
      throw new InputException(
          place, "it is no correlation", "give two variables and a value between -1 and 1");
    }
    int k = pair.get(0);
    int l = pair.get(1);
    covariance[k][l] = value * before.standardDeviation(k) * before.standardDeviation(l);
    covariance[l][k] = covariance[k][l];
  }
}
