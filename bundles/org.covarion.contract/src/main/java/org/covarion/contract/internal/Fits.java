package org.covarion.contract.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.chart.Sizes;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.api.phase1.PrefilterProvider;
import org.covarion.contract.Verdict;
import org.covarion.math.linear.Vectors;
import org.covarion.math.sample.Forecaster;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Fitter;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;

/**
 * The clauses for providers that work on a whole data set. Each gives some numbers, which must be
 * the same a second time and in other units; and each must get right a case that is too clear to
 * miss.
 */
public final class Fits {
  private static final int P = 3;
  private static final int SAMPLES = 60;
  private static final int SIZE = 5;
  private static final double ROUNDING = 1e-6;

  /** Powers of two, so that even a search by ranks or by subsets takes the same path. */
  private static final double[] UNITS = {1024, 1.0 / 4096, 1};

  private static final Source PROCESS = Source.correlated(P);

  private final Catalogue catalogue;
  private final long seed;

  /** Draws its data from a seed. */
  public Fits(Catalogue catalogue, long seed) {
    this.catalogue = catalogue;
    this.seed = seed;
  }

  /** Returns the clauses of an estimator, a Phase I test, a prefilter or a diagnostic, by name. */
  public Map<String, Supplier<Verdict>> of(Kind<?> kind, String id) {
    if (kind.equals(Kind.ESTIMATOR)) {
      return ofEstimator(catalogue.get(Kind.ESTIMATOR, id));
    }
    if (kind.equals(Kind.TEST)) {
      return ofTest(catalogue.get(Kind.TEST, id), classical());
    }
    return kind.equals(Kind.PREFILTER)
        ? ofPrefilter(catalogue.get(Kind.PREFILTER, id))
        : ofDiagnostic(catalogue.get(Kind.DIAGNOSTIC, id));
  }

  private Fitter classical() {
    return catalogue.all(Kind.ESTIMATOR).stream()
        .filter(each -> each.call(Estimator::isClassical))
        .map(each -> new Fitter(catalogue, Spec.parse(each.description().id()), Optional.empty()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "estimators",
                    "the classical one is not installed",
                    "install the core feature again"));
  }

  private Map<String, Supplier<Verdict>> ofEstimator(Installed<Estimator> estimator) {
    Function<Source, double[]> errors =
        source -> {
          Baseline truth = source.baseline();
          Baseline fit =
              estimator.call(
                  each ->
                      each.fit(
                          truth.variables(),
                          source.samples(4 * SAMPLES * SIZE, 1, random()),
                          defaults(each)));
          return IntStream.range(0, P)
              .boxed()
              .flatMapToDouble(
                  k ->
                      DoubleStream.of(
                          (fit.mean()[k] - truth.mean()[k]) / truth.standardDeviation(k),
                          Math.log(fit.standardDeviation(k) / truth.standardDeviation(k)),
                          fit.correlation(k, (k + 1) % P) - truth.correlation(k, (k + 1) % P)))
              .toArray();
        };
    // None of those errors has a larger variance than a mean does at an efficiency of a half.
    double tolerance = Verdicts.STANDARD_ERRORS * Math.sqrt(2.0 / (4 * SAMPLES * SIZE));
    return clauses(
        errors,
        "finds the means, spreads and correlations of normal rows",
        () -> Verdicts.within(0, tolerance, Vectors.largestMagnitude(errors.apply(PROCESS))));
  }

  private Map<String, Supplier<Verdict>> ofTest(Installed<PhaseOneTest> test, Fitter fitter) {
    BiFunction<Source, Source, double[]> scores =
        (before, after) -> {
          Sizes sizes = test.call(PhaseOneTest::sizes);
          int n = Math.min(Math.max(sizes.least(P), SIZE), sizes.most());
          RandomGenerator random = random();
          List<Subgroup> samples = new ArrayList<>(before.samples(SAMPLES * 4 / 5, n, random));
          samples.addAll(after.samples(SAMPLES / 5, n, random));
          Baseline fit = fitter.fit(before.baseline().variables(), samples);
          double[] all = test.call(each -> each.scores(samples, fit, defaults(each)));
          return Arrays.stream(all).filter(score -> !Double.isNaN(score)).toArray();
        };
    return clauses(
        source -> scores.apply(source, source),
        "scores a gross change above anything in control",
        () -> {
          double usual = Arrays.stream(scores.apply(PROCESS, PROCESS)).max().orElseThrow();
          double changed = Arrays.stream(scores.apply(PROCESS, gross(PROCESS))).max().orElseThrow();
          return new Verdict(
              changed > usual,
              "more than " + Numbers.rounded(usual, 5),
              Numbers.rounded(changed, 5));
        });
  }

  /** The rows are a random walk. */
  private Map<String, Supplier<Verdict>> ofPrefilter(Installed<PrefilterProvider> provider) {
    int count = 4 * SAMPLES * SIZE;
    Function<Source, double[]> left =
        source -> {
          List<Subgroup> samples = source.samples(count, 1, random());
          double[][] rows =
              samples.stream().map(sample -> sample.rows()[0]).toArray(double[][]::new);
          double[] centre = source.baseline().mean();
          for (int t = 1; t < count; t++) {
            for (int k = 0; k < P; k++) {
              rows[t][k] += rows[t - 1][k] - centre[k];
            }
          }
          Prefilter fit =
              provider.call(each -> each.fit(List.<double[][]>of(rows), defaults(each)));
          double[] errors =
              Forecaster.residuals(
                      fit,
                      Arrays.stream(rows)
                          .map(row -> new Subgroup("", new double[][] {row}))
                          .toList())
                  .stream()
                  .flatMap(sample -> Arrays.stream(sample.rows()))
                  .mapToDouble(row -> row[0])
                  .toArray();
          return new double[] {
            new PearsonsCorrelation()
                .correlation(
                    Arrays.copyOf(errors, errors.length - 1),
                    Arrays.copyOfRange(errors, 1, errors.length))
          };
        };
    return clauses(
        left,
        "leaves no autocorrelation in a random walk",
        () ->
            Verdicts.within(
                0, Verdicts.STANDARD_ERRORS / Math.sqrt(count), left.apply(PROCESS)[0]));
  }

  private Map<String, Supplier<Verdict>> ofDiagnostic(Installed<Diagnostic> diagnostic) {
    BiFunction<Source, Source, List<ParameterChange>> changes =
        (before, after) ->
            diagnostic.call(
                each ->
                    each.diagnose(
                            new Evidence(
                                before.baseline(),
                                after.samples(SAMPLES / SIZE, SIZE, random()),
                                seed),
                            defaults(each))
                        .changes());
    Function<Source, double[]> scores =
        source ->
            changes.apply(source, gross(source)).stream()
                .mapToDouble(ParameterChange::score)
                .toArray();
    return clauses(
        scores,
        "puts first the one variable that changed grossly",
        () -> {
          List<String> first =
              changes.apply(PROCESS, gross(PROCESS)).stream()
                  .findFirst()
                  .map(ParameterChange::variables)
                  .orElse(List.of());
          return new Verdict(
              first.contains("x1"), "x1", first.isEmpty() ? "none" : String.join(" and ", first));
        });
  }

  /** The first variable gets five times its spread, and its mean moves by ten of the old. */
  private static Source gross(Source source) {
    Baseline usual = source.baseline();
    double[] offset = {10 * usual.standardDeviation(0) - 4 * usual.mean()[0], 0, 0};
    return source.mapped(new DiagonalMatrix(new double[] {5, 1, 1}), new ArrayRealVector(offset));
  }

  private static Map<String, Supplier<Verdict>> clauses(
      Function<Source, double[]> numbers, String clearCase, Supplier<Verdict> trial) {
    Map<String, Supplier<Verdict>> clauses = new LinkedHashMap<>();
    clauses.put(clearCase, trial);
    clauses.put(
        "gives the same result twice",
        () -> Verdicts.within(0, 0, gap(numbers.apply(PROCESS), numbers.apply(PROCESS))));
    Source rescaled = PROCESS.mapped(new DiagonalMatrix(UNITS), new ArrayRealVector(P));
    clauses.put(
        "ignores a change of units",
        () -> Verdicts.within(0, ROUNDING, gap(numbers.apply(PROCESS), numbers.apply(rescaled))));
    return clauses;
  }

  /** The largest difference, relative where the numbers are large. */
  private static double gap(double[] a, double[] b) {
    return a.length != b.length
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, a.length)
            .mapToDouble(
                i -> a[i] == b[i] ? 0 : Math.abs(a[i] - b[i]) / Math.max(1, Math.abs(a[i])))
            .max()
            .orElse(Double.NaN);
  }

  private static Settings defaults(Provider provider) {
    return Settings.of(provider, Map.of());
  }

  private RandomGenerator random() {
    return new SplittableRandom(seed);
  }
}
