package org.covarion.rules.internal.runs;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Side;
import org.covarion.rules.internal.Heights;
import org.covarion.rules.internal.Scale;
import org.covarion.rules.internal.WrappedChart;

/** Judges each side of each component by a pattern, perhaps after the plain components. */
final class PatternChart implements Chart {
  private final WrappedChart wrapped;
  private final int first;
  private final Pattern[] lower;
  private final Pattern[] upper;

  /**
   * Starts the chart.
   *
   * @param plainToo whether the components come first as they are, with limits of their own
   */
  PatternChart(Memory memory, Scale scale, boolean plainToo, Function<Memory, Pattern> pattern) {
    wrapped = scale.start(memory);
    List<ChartComponent> components = scale.components();
    first = plainToo ? components.size() : 0;
    lower = patterns(memory, components, Side.LOWER, pattern);
    upper = patterns(memory, components, Side.UPPER, pattern);
  }

  private static Pattern[] patterns(
      Memory memory,
      List<ChartComponent> components,
      Side side,
      Function<Memory, Pattern> pattern) {
    return components.stream()
        .<Pattern>map(
            each ->
                each.sides().contains(side)
                    ? pattern.apply(
                        memory.part(each.name()).part(side.name().toLowerCase(Locale.ROOT)))
                    : height -> height)
        .toArray(Pattern[]::new);
  }

  @Override
  public void update(Sample sample, Readings out) {
    if (!wrapped.read(sample, out)) {
      return;
    }
    if (first > 0) {
      wrapped.putAll(out, 0);
    }
    for (int c = 0; c < lower.length; c++) {
      wrapped.put(
          out, first + c, c, score(lower[c], c, Side.LOWER), score(upper[c], c, Side.UPPER));
    }
  }

  private double score(Pattern pattern, int component, Side side) {
    return Heights.signed(pattern.next(Heights.of(wrapped.score(component, side), side)), side);
  }

  @Override
  public double limit(int component, double threshold) {
    return wrapped.limit(component % lower.length, threshold);
  }
}
