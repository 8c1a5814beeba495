package org.covarion.workflow;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.model.Estimation.Exclusion;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;

/** Finds the Phase I samples that the user asked to leave out. */
final class Exclusions {
  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private Exclusions() {}

  /** A number or a range always counts samples from 1; anything else is a label. */
  static List<Exclusion> resolve(List<String> names, List<Subgroup> samples) {
    return names.stream()
        .flatMap(name -> positions(name.strip(), samples).stream())
        .map(i -> new Exclusion(i + 1L, samples.get(i).label(), "excluded by the user"))
        .toList();
  }

  /** Names a sample by its number, and by its label if that says more. */
  static String describe(Point point) {
    String number = Long.toString(point.number());
    return point.label().equals(number) ? number : number + " (" + point.label() + ")";
  }

  private static List<Integer> positions(String name, List<Subgroup> samples) {
    Matcher range = NUMBERS.matcher(name);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first >= 1 && first <= last && last <= samples.size()) {
        return IntStream.range(first - 1, last).boxed().toList();
      }
    }
    List<Integer> labelled =
        IntStream.range(0, samples.size())
            .filter(i -> samples.get(i).label().equals(name))
            .boxed()
            .toList();
    if (labelled.isEmpty()) {
      throw new InputException(
          "--exclude",
          "there is no sample '" + name + "'",
          "give numbers from 1 to " + samples.size() + ", ranges such as 3-5, or labels");
    }
    return labelled;
  }
}
