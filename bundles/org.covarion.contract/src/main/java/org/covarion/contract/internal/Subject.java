package org.covarion.contract.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.covarion.api.Progress;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Monitor;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.jspecify.annotations.Nullable;

/** A chart on a correlated process, with the plan and the data that most clauses share. */
public final class Subject {
  /** Enough for the few signals of a clause that does not judge their rate. */
  private static final double ROUGH = 0.1;

  private static final int QUIET = 60;
  private static final int DISTURBED = 30;

  private final Catalogue catalogue;
  private final ChartChoice choice;
  private final boolean ruled;
  private final int size;
  private final Target target;
  private final Source source;
  private @Nullable Plan plan;

  /** Puts a chart on p correlated variables, in subgroups of n. */
  public Subject(
      Catalogue catalogue, ChartChoice choice, boolean ruled, int p, int n, Target target) {
    this.catalogue = catalogue;
    this.choice = choice;
    this.ruled = ruled;
    this.target = target;
    size = n;
    source = Source.correlated(p);
  }

  Traits traits() {
    return choice.traits();
  }

  boolean isRuled() {
    return ruled;
  }

  int size() {
    return size;
  }

  Target target() {
    return target;
  }

  Source source() {
    return source;
  }

  /** Returns a generator that has nothing in common with the simulator's. */
  RandomGenerator random(String purpose) {
    return new SplittableRandom(target.seed() + 31L * (choice.id() + size + purpose).hashCode());
  }

  synchronized Plan plan() {
    if (plan == null) {
      plan = plan(source.baseline(), target, 1);
    }
    return plan;
  }

  Plan plan(Baseline baseline, Target aim, int threads) {
    return designer(threads).design(baseline, size, List.of(choice), aim);
  }

  Plan roughPlan(Baseline baseline, int threads) {
    return plan(baseline, target.withPrecision(ROUGH), threads);
  }

  Designer designer(int threads) {
    return new Designer(catalogue, new Resources(threads, DesignCache.NONE, Progress.NONE));
  }

  Monitor monitor(Plan of, boolean restart) {
    return new Monitor(catalogue, of, designer(1), restart);
  }

  Probe probe(Baseline baseline, int n) {
    return new Probe(PreparedChart.of(choice, baseline, n, target, Map.of()), baseline);
  }

  Probe probe(Plan of) {
    return new Probe(
        PreparedChart.of(choice, of.baseline(), size, of.target(), of.charts().get(0).constants()),
        of.baseline());
  }

  /** Returns samples that are in control, and then go through each change that is claimed. */
  List<Subgroup> history() {
    RandomGenerator random = random("history");
    List<Subgroup> samples = new ArrayList<>(source.samples(QUIET, size, random));
    for (Change change : traits().detects()) {
      samples.addAll(source.after(change).samples(DISTURBED, size, random));
    }
    return samples;
  }
}
