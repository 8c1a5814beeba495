package org.covarion.diagnostics.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.covarion.api.Description;
import org.covarion.api.Names;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Explains added variation by a few independent faults: Σ1 = Σ0 + FF′, where a column of F is what
 * one standard deviation of a fault does to each variable. With R = LL′, and the eigenvalues λ and
 * vectors E of L⁻¹SL⁻ᵀ, F = LE·diag √(λ − 1), which is shown in the data's units.
 *
 * <p>Several faults are known only up to a rotation. If the variables J feel one fault alone, its
 * pattern is Fq, for the leading right singular vector q of the rows J of F.
 *
 * <p>The source takes the noise as σ²I and counts the faults by an information criterion. Here the
 * noise is the baseline, so that units do not matter, and a fault is an eigenvalue beyond the
 * simulated limit of the largest. The changes named are the clearest among the correlations and the
 * spreads that rose.
 *
 * <p>After Apley and Shi (2001), as described by Yeh, Lin and McGrath (2006), section 16.
 */
@Component(service = Diagnostic.class)
public final class FaultFactorsDiagnostic extends AbstractDiagnostic {
  private static final Parameter<List<String>> ALONE =
      Parameter.variables(
          "alone",
          "Two or more variables that only one fault can reach, which fixes its pattern",
          "none");

  /** Declares the method. */
  public FaultFactorsDiagnostic() {
    super(
        new Description(
            "fault-factors",
            "diagnostic",
            "Fault factors",
            "Counts the new sources of variation, and gives the pattern in which each moves the"
                + " variables. It does not see a decrease.",
            Provenance.ADAPTED,
            "After Apley and Shi (2001), as described by Yeh, Lin and McGrath (2006), section 16"),
        "new source of variation has appeared",
        ALONE);
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    contrast.requireFullBaseline();
    contrast.requireRows(Scores.leastRows(ParameterChange.Kind.VARIANCE));
    int[] alone = settings.find(ALONE).map(names -> positions(contrast, names)).orElse(new int[0]);
    TwoSamples samples = contrast.samples();
    int p = samples.dimension();
    double limit = Math.max(1, limit(contrast, settings.get(ALPHA)));
    double[] whitened = whitened(samples);
    RealMatrix matrix = MatrixUtils.createRealMatrix(p, p);
    for (int at = 0; at < p * p; at++) {
      matrix.setEntry(at / p, at % p, whitened[at]);
    }
    EigenDecomposition eigen = new EigenDecomposition(matrix);
    double[] values = eigen.getRealEigenvalues();
    int faults = (int) Arrays.stream(values).filter(value -> value > limit).count();
    List<Findings.Term> terms = new ArrayList<>();
    terms.add(new Findings.Term("Number of faults", faults, faults > 0));
    terms.add(new Findings.Term("Limit for an eigenvalue", limit, false));
    for (int j = 0; j < Math.min(p, faults + 1); j++) {
      terms.add(new Findings.Term("Eigenvalue " + (j + 1), values[j], j < faults));
    }
    if (faults == 0) {
      return new Findings(List.of(), terms, List.of());
    }
    RealMatrix patterns = patterns(samples, eigen, faults, alone);
    for (int j = 0; j < faults; j++) {
      terms.addAll(describe(contrast, j, patterns.getColumn(j)));
    }
    return new Findings(
        contrast.explain(
            each ->
                each.kind() == ParameterChange.Kind.VARIANCE
                    ? samples.variance(each.k()) > 1 || p == 1
                    : each.kind() == ParameterChange.Kind.CORRELATION,
            settings.get(ALPHA)),
        terms,
        List.of(remark(faults, alone.length > 0)));
  }

  private static int[] positions(Contrast contrast, List<String> names) {
    List<String> variables = contrast.baseline().variables();
    if (!variables.containsAll(names) || Set.copyOf(names).size() < 2) {
      throw contrast.error(
          "alone is " + String.join("+", names),
          "choose two or more of " + Names.quoted(variables));
    }
    return names.stream().distinct().mapToInt(variables::indexOf).toArray();
  }

  private static double limit(Contrast contrast, double alpha) {
    Eigenvalues eigenvalues = new Eigenvalues(contrast.samples().dimension());
    return contrast.replicates().limit(alpha, draw -> eigenvalues.largest(whitened(draw)));
  }

  private static double[] whitened(TwoSamples samples) {
    int p = samples.dimension();
    double[] half = Matrices.inverseFactor(samples.usual(), p);
    double[] whitened =
        Matrices.product(
            Matrices.product(half, samples.covariance(), p), Matrices.transpose(half, p), p);
    return Matrices.of(p, (k, l) -> whitened[Math.max(k, l) * p + Math.min(k, l)]);
  }

  private static RealMatrix patterns(
      TwoSamples samples, EigenDecomposition eigen, int faults, int[] alone) {
    int p = samples.dimension();
    double[] factor = Matrices.factor(samples.usual(), p);
    RealMatrix patterns = MatrixUtils.createRealMatrix(p, faults);
    for (int j = 0; j < faults; j++) {
      double size = Math.sqrt(eigen.getRealEigenvalue(j) - 1);
      patterns.setColumn(
          j, Matrices.times(factor, eigen.getEigenvector(j).mapMultiply(size).toArray()));
    }
    if (alone.length == 0) {
      return patterns;
    }
    RealMatrix rows = patterns.getSubMatrix(alone, IntStream.range(0, faults).toArray());
    return patterns.multiply(
        new SingularValueDecomposition(rows.transpose().multiply(rows)).getV());
  }

  /**
   * The largest effect, in standard deviations, is positive. Those of half its size are flagged.
   */
  private static List<Findings.Term> describe(Contrast contrast, int fault, double[] pattern) {
    double largest = Vectors.largestMagnitude(pattern);
    double sign = Arrays.stream(pattern).max().orElseThrow() < largest ? -1 : 1;
    return contrast.variables().stream()
        .map(
            k ->
                new Findings.Term(
                    "Effect of fault " + (fault + 1) + " on " + contrast.name(k),
                    sign * pattern[k] * contrast.baseline().standardDeviation(k),
                    Math.abs(pattern[k]) >= largest / 2))
        .toList();
  }

  private static String remark(int faults, boolean fixed) {
    if (faults == 1) {
      return "One new source of variation stands out.";
    }
    String count = faults + " new sources of variation stand out.";
    if (!fixed) {
      return count + " Their patterns may be blends of the true ones; 'alone' can separate one.";
    }
    return faults == 2 ? count : count + " The patterns after the first may be blends.";
  }
}
