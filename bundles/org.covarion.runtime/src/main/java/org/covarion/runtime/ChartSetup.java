package org.covarion.runtime;

import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Settings;
import org.covarion.api.chart.Sampler;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Baseline;

/** What one provider is prepared with. It records the defaults that the provider derives. */
final class ChartSetup implements Setup {
  private final String id;
  private final int size;
  private final Experiments experiments;
  private Settings settings;

  ChartSetup(String id, Settings settings, int size, Experiments experiments) {
    this.id = id;
    this.settings = settings;
    this.size = size;
    this.experiments = experiments;
  }

  Settings settings() {
    return settings;
  }

  @Override
  public Baseline baseline() {
    return experiments.baseline();
  }

  @Override
  public int dimension() {
    return baseline().dimension();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double arl0() {
    return experiments.target().arl0();
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return settings.get(parameter);
  }

  @Override
  public <T> T get(Parameter<T> parameter, T derived) {
    T value = settings.find(parameter).orElse(derived);
    settings = settings.with(parameter, value);
    return value;
  }

  @Override
  public double[] constants(String name, Function<Sampler, double[]> experiment) {
    return experiments.run(id + "/" + size + "/" + name, experiment);
  }

  @Override
  public InputException error(String problem, String remedy) {
    return new InputException(id, problem, remedy);
  }
}
