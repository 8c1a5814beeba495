package org.covarion.workflow.internal.host;

import java.nio.file.Path;
import java.util.Optional;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.io.PlanFile;
import org.covarion.io.internal.documents.PlanJson;

/**
 * What a file of Covarion's own holds.
 *
 * @param baseline the baseline, which may be that of a plan
 * @param plan the plan, if the file is one
 */
public record SavedModel(Baseline baseline, Optional<Plan> plan) {
  /**
   * Reads a baseline or a plan, whichever the file is.
   *
   * @throws org.covarion.api.InputException if it is neither
   */
  public static SavedModel read(Path file) {
    Optional<Plan> plan = Optional.of(file).filter(PlanJson::isPlan).map(PlanFile::read);
    return new SavedModel(plan.map(Plan::baseline).orElseGet(() -> Baselines.read(file)), plan);
  }
}
