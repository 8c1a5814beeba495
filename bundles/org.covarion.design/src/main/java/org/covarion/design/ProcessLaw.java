package org.covarion.design;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.math.sample.Noise;
import org.covarion.math.sample.NormalPopulation;
import org.covarion.math.sample.Population;
import org.covarion.math.sample.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the law that a simulated process follows. Each is scaled to the covariance of the
 * process, so that only its shape differs from the normal law. Immutable.
 */
public final class ProcessLaw {
  /** The normal law. */
  public static final ProcessLaw NORMAL = new ProcessLaw(Spec.parse("normal"), null);

  private static final Parameter<Integer> FREEDOM =
      Parameter.whole("df", "Degrees of freedom", Range.closed(3, 10_000), 5);
  private static final Parameter<Integer> SKEWED_FREEDOM =
      Parameter.whole("df", "Degrees of freedom", Range.closed(1, 10_000), 2);
  private static final Parameter<Double> FRACTION =
      Parameter.real("fraction", "The part of the rows that are wild", Range.open(0, 1), 0.05);
  private static final Parameter<Double> FACTOR =
      Parameter.real("sd", "The factor on their spread", Range.openClosed(1, 1000), 3);

  private final Spec spec;
  private final @Nullable Noise noise;

  private ProcessLaw(Spec spec, @Nullable Noise noise) {
    this.spec = spec;
    this.noise = noise;
  }

  /**
   * Returns a law by name: {@code normal}; {@code t:df=5}, which is multivariate and elliptical;
   * {@code skewed:df=2}, whose whitened variables are independent χ²; or {@code
   * contaminated:fraction=0.05,sd=3}, a mixture of two normal laws.
   *
   * @throws InputException for any other name, or a wrong parameter
   */
  public static ProcessLaw of(Spec spec) {
    return switch (spec.id()) {
      case "normal" -> new ProcessLaw(settings(spec).spec(), null);
      case "t" -> student(settings(spec, FREEDOM));
      case "skewed" -> skewed(settings(spec, SKEWED_FREEDOM));
      case "contaminated" -> contaminated(settings(spec, FRACTION, FACTOR));
      default ->
          throw new InputException(
              "--law",
              "there is no law '" + spec.id() + "'",
              "choose normal, t, skewed or contaminated");
    };
  }

  private static Settings settings(Spec spec, Parameter<?>... parameters) {
    return Settings.of(spec, List.of(parameters));
  }

  private static ProcessLaw student(Settings settings) {
    int df = settings.get(FREEDOM);
    return new ProcessLaw(
        settings.spec(), scaledNormal(random -> Math.sqrt((df - 2) / random.chiSquared(df))));
  }

  private static ProcessLaw contaminated(Settings settings) {
    double fraction = settings.get(FRACTION);
    double factor = settings.get(FACTOR);
    double usual = 1 / Math.sqrt(1 - fraction + fraction * factor * factor);
    return new ProcessLaw(
        settings.spec(),
        scaledNormal(random -> random.uniform() < fraction ? usual * factor : usual));
  }

  private static Noise scaledNormal(ToDoubleFunction<RandomStream> scales) {
    return (random, row) -> {
      double scale = scales.applyAsDouble(random);
      for (int k = 0; k < row.length; k++) {
        row[k] = scale * random.normal();
      }
    };
  }

  private static ProcessLaw skewed(Settings settings) {
    int df = settings.get(SKEWED_FREEDOM);
    return new ProcessLaw(
        settings.spec(),
        (random, row) -> {
          for (int k = 0; k < row.length; k++) {
            row[k] = (random.chiSquared(df) - df) / Math.sqrt(2 * df);
          }
        });
  }

  /** The law as users write it, with every parameter spelt out. */
  public Spec spec() {
    return spec;
  }

  /** Whether it is the normal law. */
  public boolean isNormal() {
    return noise == null;
  }

  Optional<Noise> noise() {
    return Optional.ofNullable(noise);
  }

  /** Returns the process of this shape that has the mean and the covariance of a normal one. */
  public Population shape(NormalPopulation normal) {
    return noise == null ? normal : normal.withNoise(noise);
  }
}
