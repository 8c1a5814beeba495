package org.covarion.ui.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.Spec;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.design.ProcessLaw;
import org.covarion.runtime.Catalogue;
import org.covarion.ui.internal.Preferences;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.study.Comparing;
import org.covarion.workflow.internal.study.ComparisonRequest;
import org.covarion.workflow.internal.study.Shift;

/**
 * What a comparison is asked.
 *
 * @param ownCharts whether to rank only the charts of the plan, and not all that apply
 * @param shifts the changes, as the command line takes them; none, for the standard ones
 * @param steadyState whether a change comes after a long run in control
 */
public record Contest(boolean ownCharts, List<String> shifts, boolean steadyState) {
  Comparison run(
      Catalogue catalogue,
      Baseline baseline,
      int size,
      List<Spec> own,
      Target target,
      Task<?> task) {
    Map<String, Baseline> changes = new LinkedHashMap<>();
    shifts.forEach(shift -> changes.put(shift, Shift.apply(shift, baseline)));
    ComparisonRequest request =
        new ComparisonRequest(
            own,
            List.of(size),
            changes,
            Target.DEFAULT
                .withArl0(target.arl0())
                .withPrecision(target.precision())
                .withSeed(target.seed()),
            steadyState ? ComparisonRequest.steadyState(target.arl0()) : 0,
            ProcessLaw.NORMAL);
    Planning.noteWhatRunLengthsMean(baseline, task.advice());
    return new Comparing(catalogue, Preferences.resources(task), baseline, request, task.advice())
        .run();
  }
}
