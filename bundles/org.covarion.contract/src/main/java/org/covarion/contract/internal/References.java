package org.covarion.contract.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.covarion.api.Progress;
import org.covarion.api.Spec;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Side;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.contract.Verdict;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.internal.engine.PreparedChart;

/** Tries the figures that a chart cites from outside its code. */
public final class References {
  private final Catalogue catalogue;
  private final Designer designer;
  private final Target target;

  /** Simulates, where it must, with the precision and the seed of a target. */
  public References(Catalogue catalogue, Target target) {
    this.catalogue = catalogue;
    this.target = target;
    designer = new Designer(catalogue, new Resources(1, DesignCache.NONE, Progress.NONE));
  }

  /** Returns whether the chart reproduces a figure. */
  public Verdict check(ReferenceCase cited) {
    ChartChoice chart = ChartChoice.of(catalogue, Spec.parse(cited.spec()));
    return cited instanceof ReferenceCase.Limit limit
        ? limit(chart, limit)
        : statistic(chart, (ReferenceCase.Statistic) cited);
  }

  private Verdict statistic(ChartChoice chart, ReferenceCase.Statistic example) {
    Baseline baseline = example.baseline();
    Probe probe =
        new Probe(
            PreparedChart.of(chart, baseline, example.samples()[0].length, target, Map.of()),
            baseline);
    for (double[][] rows : example.samples()) {
      probe.scores(new Subgroup("", rows));
    }
    return Verdicts.within(example.expected(), example.tolerance(), probe.firstStatistic());
  }

  private Verdict limit(ChartChoice chart, ReferenceCase.Limit cited) {
    Target aim = target.withArl0(cited.arl0());
    Baseline baseline = Baseline.standard(cited.p());
    List<Double> upper = new ArrayList<>();
    for (ChartComponent each :
        PreparedChart.of(chart, baseline, cited.n(), aim, Map.of()).blueprint().components()) {
      if (each.sides().contains(Side.UPPER)) {
        upper.add(upper.isEmpty() ? cited.upper() : Double.POSITIVE_INFINITY);
      }
    }
    Plan plan = designer.adopt(baseline, cited.n(), List.of(chart), aim, List.of(), upper);
    return Verdicts.agree(new Estimate(cited.arl0(), cited.standardError(), false), plan.arl0());
  }
}
