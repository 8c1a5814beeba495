package org.covarion.ui.internal.study;

import java.util.List;
import org.covarion.api.model.Check;
import org.covarion.api.model.Estimation;
import org.covarion.workflow.PhaseOne;

/**
 * The outcome of Phase I.
 *
 * @param data the samples
 * @param result the baseline and its tests
 * @param checks the checks of what limits assume
 */
public record Fit(Data data, PhaseOne.Result result, List<Check> checks) {
  /** The samples that have no part in the baseline. */
  public List<Estimation.Exclusion> excluded() {
    return result.baseline().estimation().orElseThrow().excluded();
  }
}
