package org.covarion.contract.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.covarion.api.Domain;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.LawFamily;
import org.covarion.api.chart.Traits;
import org.covarion.contract.Verdict;

/** Lists the promises that a chart makes by its traits. */
public final class Clauses {
  private Clauses() {}

  /**
   * Returns the trial of each promise, by name.
   *
   * @param usual whether this is the chart's usual subgroup size, at which all of them are tried
   */
  public static Map<String, Supplier<Verdict>> of(Subject subject, boolean usual) {
    Traits traits = subject.traits();
    Rates rates = new Rates(subject);
    Invariances invariances = new Invariances(subject);
    States states = new States(subject);
    Robustness robustness = new Robustness(subject);
    Map<String, Supplier<Verdict>> trials = new LinkedHashMap<>();
    trials.put("keeps its ARL0 on correlated variables", rates::correlated);
    trials.put("ignores a change of units", () -> invariances.under(Invariance.UNITS));
    if (traits.invariance() != Invariance.UNITS) {
      trials.put(
          "has the invariance that it declares", () -> invariances.under(traits.invariance()));
    }
    if (!traits.needsBaseline()) {
      trials.put("needs no baseline", invariances::withoutBaseline);
    }
    if (!traits.hasMemory()) {
      trials.put("has no memory", states::forgets);
    }
    trials.put("goes on bit for bit from a saved state", states::restores);
    trials.put("starts afresh after a signal", states::restarts);
    trials.put("keeps no trace of a rejected sample", states::rejects);
    trials.put("survives singular subgroups and wild values", robustness::survives);
    trials.put("leaves the sample as it was", robustness::leavesSampleAlone);
    if (!subject.isRuled()) {
      trials.put(
          "signals just where it is outside its plotted limits", robustness::plotsTrueLimits);
    }
    if (usual) {
      trials.put("keeps its ARL0 on independent variables", rates::independent);
      if (traits.isSizeFree() || (!traits.hasMemory() && traits.sizes().most() > subject.size())) {
        trials.put("keeps its ARL0 when sizes vary", rates::unequalSizes);
      }
      OtherLaws laws = new OtherLaws(subject);
      if (traits.laws() != LawFamily.SIMULATED) {
        trials.put("keeps its rate on t(3) rows", () -> laws.keepsRate(Source.Shape.HEAVY));
      }
      if (traits.laws() == LawFamily.ANY_CONTINUOUS) {
        trials.put("keeps its rate on skewed rows", () -> laws.keepsRate(Source.Shape.SKEWED));
      }
      for (Change change : traits.detects()) {
        String name = new Domain.Choice<>(Change.class).format(change);
        trials.put("detects " + name, () -> rates.detects(change));
      }
      trials.put("is simulated as it is monitored", rates::simulatedAlike);
      trials.put("gets the same limits on any number of threads", states::threads);
      trials.put("takes every shape of sample that it allows", robustness::shapes);
    }
    return trials;
  }
}
