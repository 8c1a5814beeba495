package org.covarion.runtime.internal.engine;

import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Settings;
import org.covarion.api.chart.Sampler;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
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

  /** Refuses a process that the traits do not allow. */
  void checkSuits(String name, Traits traits) {
    int p = dimension();
    if (p < traits.leastDimension()) {
      throw new InputException(
          name,
          "it needs at least " + traits.leastDimension() + " variables, and p is " + p,
          "choose another chart");
    }
    if (p > traits.mostDimension()) {
      throw new InputException(
          name,
          "with these settings it takes " + traits.mostDimension() + " variables, and p is " + p,
          "change its parameters, or pick variables with --columns");
    }
    Sizes sizes = traits.sizes();
    if (!sizes.allows(size, p)) {
      String remedy =
          size > sizes.most()
              ? "take the rows one at a time (--subgroup-size 1)"
              : "use subgroups of at least " + sizes.least(p) + " rows";
      throw new InputException(
          name,
          "it needs " + sizes + ", but n is " + size + " and p is " + p,
          remedy + ", or choose another chart from 'covarion list'");
    }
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
