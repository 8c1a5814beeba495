package org.covarion.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Range;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Whitening;

/**
 * A common change to a process, written {@code KIND[:VARIABLES]=VALUE}, with the variables joined
 * by plus signs. Without them it falls on the first variable, or the first two.
 */
public final class Shift {
  private static final String FORM =
      "write mean=1 (in standard deviations), sd=1.5 or variance=2 (factors), scale=2 (a factor on"
          + " the whole covariance) or correlation=0.8; name variables as in mean:depth=1";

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
            "choose from " + Advice.some(before.variables()));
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
