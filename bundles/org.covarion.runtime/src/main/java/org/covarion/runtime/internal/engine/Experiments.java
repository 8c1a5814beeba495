package org.covarion.runtime.internal.engine;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Sampler;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.NormalPopulation;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.SampleBuffer;

/** Runs a chart's simulations before the run, each once and on a stream of its own. */
final class Experiments {
  private final Baseline baseline;
  private final Target target;
  private final Map<String, double[]> results;

  Experiments(Baseline baseline, Target target, Map<String, double[]> known) {
    this.baseline = baseline;
    this.target = target;
    results = new TreeMap<>(known);
  }

  Baseline baseline() {
    return baseline;
  }

  Target target() {
    return target;
  }

  synchronized Map<String, double[]> results() {
    return new TreeMap<>(results);
  }

  synchronized double[] run(String name, Function<Sampler, double[]> experiment) {
    double[] result = results.get(name);
    if (result == null) {
      result = experiment.apply(new InControl(name));
      results.put(name, result);
    }
    return result.clone();
  }

  private final class InControl implements Sampler {
    private final RandomStream random;
    private final SampleBuffer sample = new SampleBuffer(new Whitening(baseline));

    InControl(String name) {
      random = new RandomStream(RandomStream.derive(target.seed(), name));
    }

    @Override
    public Sample next(int size) {
      NormalPopulation.IN_CONTROL.draw(random, size, Input.ROWS, sample);
      return sample;
    }

    @Override
    public double uniform() {
      return random.uniform();
    }

    @Override
    public Memory newMemory() {
      return new Store();
    }
  }
}
