package org.covarion.report.internal;

import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;

/** What the false-alarm rate in the verdict rests on. */
public final class AssumptionSection {
  private AssumptionSection() {}

  /** Returns the section. */
  public static Html of(Plan plan) {
    Baseline baseline = plan.baseline();
    List<LimitBasis> bases = plan.charts().stream().map(PlannedChart::basis).toList();
    boolean allowed = bases.stream().allMatch(LimitBasis::allowsForEstimation);
    String model =
        baseline.estimation().isEmpty()
            ? "The means and covariances that were given are the true ones."
            : "The process was in control while the baseline was measured. "
                + (allowed
                    ? "The limits allow for the error in its estimates."
                    : "Its estimates are taken as exact, at least by some limits.");
    String order =
        baseline.prefilter().isPresent()
            ? "The errors of the prefilter's forecasts are independent of one another."
            : "Each row is independent of those before it.";
    String law =
        bases.stream().allMatch(LimitBasis.BOOTSTRAP::equals)
            ? "In control, rows are distributed like those of the baseline."
            : "In control, rows are normally distributed. A distribution-free chart does without this.";
    return Html.section(
        "assumptions",
        "Assumptions",
        Html.paragraph("The false-alarm rate holds as far as these do."),
        Html.bullets(List.of(model, order, law)));
  }
}
