package org.covarion.api.chart;

import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.model.Baseline;
import org.osgi.annotation.versioning.ProviderType;

/** The process and the settings that a chart is prepared for. */
@ProviderType
public interface Setup {
  /** The in-control model, with the size of Phase I if it was estimated. */
  Baseline baseline();

  /** The number of variables, p. */
  int dimension();

  /**
   * The subgroup size, n. A chart without memory sees no other size, since it is prepared anew for
   * each. A chart with memory may see any that its traits allow.
   */
  int size();

  /** The plan's joint in-control ARL, for a chart whose limits change their shape with it. */
  double arl0();

  /** Returns the value of a parameter that has a fixed default. */
  <T> T get(Parameter<T> parameter);

  /** Returns the value of a derived parameter: the user's, or else this one, which is recorded. */
  <T> T get(Parameter<T> parameter, T derived);

  /**
   * Returns numbers that are found by in-control simulation before the run, such as moments. They
   * are stored in the plan, so that the experiment runs once and later runs get the same numbers. A
   * running chart may ask too, as on meeting a new size; those numbers follow from the plan's seed.
   *
   * @param name tells a chart's experiments apart
   */
  double[] constants(String name, Function<Sampler, double[]> experiment);

  /** Returns an error to throw, placed at this chart. */
  InputException error(String problem, String remedy);
}
