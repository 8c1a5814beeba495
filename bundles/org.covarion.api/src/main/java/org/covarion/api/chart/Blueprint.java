package org.covarion.api.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.covarion.api.model.Limits;
import org.jspecify.annotations.Nullable;

/** A chart prepared for one process: its components, and a way to start it. Immutable. */
public final class Blueprint {
  private final List<ChartComponent> components;
  private final Function<Memory, Chart> factory;
  private final @Nullable Textbook textbook;

  /**
   * The limits that a source prints.
   *
   * @param name what they are, such as {@code three sigma}
   * @param limits those of each component, for a nominal false-alarm probability of the chart
   */
  public record Textbook(String name, DoubleFunction<List<Limits>> limits) {}

  private Blueprint(
      List<ChartComponent> components,
      Function<Memory, Chart> factory,
      @Nullable Textbook textbook) {
    this.components = components;
    this.factory = factory;
    this.textbook = textbook;
  }

  /** Returns the blueprint of a chart with one component. */
  public static Blueprint of(ChartComponent component, Function<Memory, Chart> factory) {
    return of(List.of(component), factory);
  }

  /**
   * Returns the blueprint of a chart.
   *
   * @param factory starts a chart in the given memory; it may be called on several threads at once,
   *     so each chart must get work space of its own
   */
  public static Blueprint of(List<ChartComponent> components, Function<Memory, Chart> factory) {
    long names = components.stream().map(ChartComponent::name).distinct().count();
    if (names == 0 || names < components.size()) {
      throw new IllegalArgumentException("A chart needs components, each with its own name");
    }
    return new Blueprint(List.copyOf(components), factory, null);
  }

  /** Adds the limits that the source prints, where they are not those of an exact law. */
  public Blueprint withTextbook(String name, DoubleFunction<List<Limits>> limits) {
    return new Blueprint(components, factory, new Textbook(name, limits));
  }

  /** The components, in the order in which {@link Readings} counts them. */
  public List<ChartComponent> components() {
    return components;
  }

  /** Starts a chart that has seen no sample. */
  public Chart start(Memory memory) {
    return factory.apply(memory);
  }

  /** The limits that the source prints. */
  public Optional<Textbook> textbook() {
    return Optional.ofNullable(textbook);
  }
}
