package org.covarion.api.chart;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A chart that declares itself in its constructor, so that only {@link #prepare} is left to write.
 */
@ConsumerType
public abstract class AbstractChartProvider implements ChartProvider {
  private final Description description;
  private final Traits traits;
  private final List<Parameter<?>> parameters;

  /** Declares the chart. One whose traits depend on its settings overrides {@link #traits} too. */
  protected AbstractChartProvider(
      Description description, Traits traits, Parameter<?>... parameters) {
    this.description = description;
    this.traits = traits;
    this.parameters = List.of(parameters);
  }

  @Override
  public final Description description() {
    return description;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  @Override
  public Traits traits(Settings settings) {
    return traits;
  }
}
