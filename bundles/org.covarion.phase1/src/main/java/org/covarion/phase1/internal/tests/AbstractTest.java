package org.covarion.phase1.internal.tests;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sizes;
import org.covarion.api.phase1.PhaseOneTest;

/** A test that declares itself in its constructor. */
abstract class AbstractTest implements PhaseOneTest {
  private final Description description;
  private final ChartComponent component;
  private final Sizes sizes;
  private final List<Parameter<?>> parameters;

  AbstractTest(
      Description description, ChartComponent component, Sizes sizes, Parameter<?>... parameters) {
    this.description = description;
    this.component = component;
    this.sizes = sizes;
    this.parameters = List.of(parameters);
  }

  @Override
  public final Description description() {
    return description;
  }

  @Override
  public final ChartComponent component() {
    return component;
  }

  @Override
  public final Sizes sizes() {
    return sizes;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }
}
