package org.covarion.diagnostics.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.diagnostics.internal.AbstractDiagnostic;
import org.covarion.diagnostics.internal.Contrast;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * Sets parameters aside until the rest show no change. With the {@link Differences} t and their
 * covariance V, a set B has χ²(B) = t_B′(V_BB)⁻¹t_B. While that is significant, the parameter whose
 * removal lowers it most is taken out and named.
 *
 * <p>The source searches all the subsets of each size when there are few parameters; this always
 * drops one at a time. The χ² law needs many rows, so the first limit is simulated, and the later
 * ones shrink from it as the quantiles of χ² on |B| degrees of freedom do.
 *
 * <p>Source: Sullivan et al. (2007), as described by Ebadi et al. (2021), section 6.1.
 */
@Component(service = Diagnostic.class)
public final class StepDownDiagnostic extends AbstractDiagnostic {
  /** Declares the method. */
  public StepDownDiagnostic() {
    super(
        new Description(
            "step-down",
            "diagnostic",
            "Step-down",
            "Sets aside means, spreads and correlations, one at a time, until the rest show no"
                + " change.",
            Provenance.RECONSTRUCTED,
            "Sullivan et al. (2007), as described by Ebadi et al. (2021), section 6.1"),
        "mean, spread or correlation has changed");
  }

  @Override
  protected Findings examine(Contrast contrast, Settings settings) {
    Differences.check(contrast);
    return withoutConstants(contrast, varying -> descend(varying, settings.get(ALPHA)));
  }

  private static Findings descend(Contrast contrast, double alpha) {
    List<Scores.Subject> subjects = contrast.subjects();
    Differences differences = new Differences(subjects, contrast.samples());
    int d = differences.size();
    double limit =
        contrast.replicates().limit(alpha, draw -> new Differences(subjects, draw).chiSquared());
    double inflation = limit / Laws.chiSquared(d).upperQuantile(alpha);
    Remainder rest = new Remainder(differences);
    double total = differences.chiSquared();
    boolean significant = total > limit;
    List<ParameterChange> changes = new ArrayList<>();
    List<Findings.Term> terms = new ArrayList<>();
    terms.add(new Findings.Term("Limit for all " + d + " parameters", limit, false));
    terms.add(new Findings.Term("Chi-squared of all of them", total, significant));
    while (significant && changes.size() < Differences.MOST_CHOSEN) {
      int next = rest.strongest();
      double fall = rest.fall(next);
      rest.remove(next);
      changes.add(contrast.change(subjects.get(next), fall));
      total = Math.max(0, total - fall);
      int left = d - changes.size();
      significant = left > 0 && total > inflation * Laws.chiSquared(left).upperQuantile(alpha);
      terms.add(
          new Findings.Term(
              "then without the " + contrast.name(subjects.get(next)), total, significant));
    }
    return new Findings(changes, terms, significant ? List.of(Differences.CUT_SHORT) : List.of());
  }

  /** The parameters that are left. Removing one is a step of a pivoted Cholesky factoring of J. */
  private static final class Remainder {
    private final Differences differences;
    private final double[] gradient;
    private final double[] diagonal;
    private final BitSet removed = new BitSet();
    private final List<double[]> factor = new ArrayList<>();

    Remainder(Differences differences) {
      this.differences = differences;
      gradient = differences.gradient();
      diagonal = new double[gradient.length];
      Arrays.setAll(diagonal, i -> differences.information(i, i));
    }

    double fall(int i) {
      return gradient[i] * gradient[i] / diagonal[i];
    }

    int strongest() {
      return IntStream.range(0, gradient.length)
          .filter(i -> !removed.get(i))
          .reduce((i, j) -> fall(j) > fall(i) ? j : i)
          .orElseThrow();
    }

    void remove(int j) {
      double[] column = differences.column(j).clone();
      for (double[] earlier : factor) {
        for (int i = 0; i < column.length; i++) {
          column[i] -= earlier[i] * earlier[j];
        }
      }
      double pivot = Math.sqrt(diagonal[j]);
      double size = gradient[j] / pivot;
      for (int i = 0; i < column.length; i++) {
        column[i] /= pivot;
        gradient[i] -= column[i] * size;
        diagonal[i] -= column[i] * column[i];
      }
      factor.add(column);
      removed.set(j);
    }
  }
}
