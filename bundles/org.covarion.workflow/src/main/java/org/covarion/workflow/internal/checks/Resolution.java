package org.covarion.workflow.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.Numbers;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;

/** Checks for a gauge so coarse, or so often stuck, that one reading fills much of a column. */
public final class Resolution {
  /** A gauge whose step is nearly one standard deviation gives its commonest reading this often. */
  private static final double LEAST_SHARE = 1 / 3.0;

  private Resolution() {}

  /** Returns the verdict, if there are rows enough. */
  public static Optional<Check> check(Excerpt excerpt) {
    int rows = excerpt.rowCount();
    if (rows < Excerpt.FEWEST) {
      return Optional.empty();
    }
    List<Mode> modes =
        IntStream.range(0, excerpt.variables().size())
            .mapToObj(k -> Mode.of(excerpt.variables().get(k), excerpt.values(k)))
            .sorted(Comparator.comparingInt(Mode::count).reversed())
            .toList();
    double least = LEAST_SHARE * rows + Math.sqrt(rows); // about two standard errors more
    List<String> coarse =
        modes.stream().filter(mode -> mode.count() >= least).map(Mode::variable).toList();
    Mode worst = modes.get(0);
    if (coarse.isEmpty()) {
      return Optional.of(
          Check.pass(
              Topic.RESOLUTION,
              "No gauge is clearly too coarse: no reading fills more than %s of the %s rows."
                  .formatted(worst.count(), rows)));
    }
    return Optional.of(
        Check.fail(
            Topic.RESOLUTION,
            "A gauge is coarse or sticks: '%s' reads %s in %s of the %s rows%s."
                .formatted(
                    worst.variable(),
                    Numbers.exact(worst.value()),
                    worst.count(),
                    rows,
                    Phrases.likewise(coarse)),
            "Record more digits, leave such a variable out, or use --limits bootstrap."));
  }

  private record Mode(String variable, double value, int count) {
    static Mode of(String variable, double[] values) {
      Arrays.sort(values);
      Mode mode = new Mode(variable, values[0], 1);
      int first = 0;
      for (int i = 1; i < values.length; i++) {
        if (values[i] != values[first]) {
          first = i;
        } else if (i - first >= mode.count) {
          mode = new Mode(variable, values[i], i - first + 1);
        }
      }
      return mode;
    }
  }
}
