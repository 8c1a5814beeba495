package org.covarion.contract.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Scatter;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.contract.Verdict;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.runtime.Monitor;

/** The clauses on awkward samples, and on a chart's manners. */
final class Robustness {
  /** Long enough for anything that decays by a tenth at each step to underflow. */
  private static final int LONG_SPELL = 8000;

  private static final int RECOVERY = 60;
  private static final int MANY_VARIABLES = 7;

  private final Subject subject;

  Robustness(Subject subject) {
    this.subject = subject;
  }

  /** A NaN is thrown by the probe. Afterwards the chart must have a finite score again. */
  Verdict survives() {
    String promise = "no NaN, and finite scores afterwards";
    for (Map.Entry<String, List<Subgroup>> trouble : troubles().entrySet()) {
      for (int quiet : new int[] {0, RECOVERY}) {
        RandomGenerator random = subject.random("recovery");
        List<Subgroup> samples =
            new ArrayList<>(subject.source().samples(quiet, subject.size(), random));
        samples.addAll(trouble.getValue());
        samples.addAll(subject.source().samples(RECOVERY, subject.size(), random));
        Optional<String> fault = faultOn(samples);
        if (fault.isPresent()) {
          return new Verdict(
              false,
              promise,
              fault.get() + ", given " + trouble.getKey() + " after " + quiet + " samples");
        }
      }
    }
    return Verdicts.kept(promise);
  }

  private Optional<String> faultOn(List<Subgroup> samples) {
    Probe probe = subject.probe(subject.plan());
    double[] scores = {};
    for (int i = 0; i < samples.size(); i++) {

      try {
        scores = probe.scores(samples.get(i));
      } catch (RuntimeException e) {
        return Optional.of(e + " at sample " + (i + 1));
      }
    }
    // Under a rule, an infinite score only says that no limit could make it signal yet.
    boolean recovered =
        Arrays.stream(scores)
            .anyMatch(x -> subject.isRuled() ? !Double.isNaN(x) : Double.isFinite(x));
    return recovered ? Optional.empty() : Optional.of("the last scores " + Arrays.toString(scores));
  }

  private Map<String, List<Subgroup>> troubles() {
    double[] mean = subject.source().baseline().mean();
    Map<String, List<Subgroup>> troubles = new LinkedHashMap<>();
    troubles.put("rows that are all alike", edited(20, row -> Arrays.fill(row, 1)));
    troubles.put(
        "rows just on target", edited(LONG_SPELL, row -> Arrays.setAll(row, k -> mean[k])));
    troubles.put("a stuck gauge", edited(200, row -> row[0] = mean[0]));
    troubles.put("two gauges that agree", edited(200, row -> row[row.length - 1] = row[0]));
    troubles.put(
        "a coarse gauge", edited(200, row -> Arrays.setAll(row, k -> 3 * Math.rint(row[k] / 3))));
    troubles.put("wild values", edited(2, row -> row[0] = 1e50 * (row[0] - mean[0])));
    return troubles;
  }

  private List<Subgroup> edited(int count, Consumer<double[]> edit) {
    List<Subgroup> samples =
        subject.source().samples(count, subject.size(), subject.random("edit"));
    samples.forEach(sample -> Arrays.stream(sample.rows()).forEach(edit));
    return samples;
  }

  /** The other charts of a plan read the same arrays. */
  Verdict leavesSampleAlone() {
    Probe probe = subject.probe(subject.plan());
    SampleBuffer untouched = new SampleBuffer(new Whitening(subject.plan().baseline()));
    List<String> expected = new ArrayList<>();
    List<String> obtained = new ArrayList<>();
    for (Subgroup sample : subject.history().subList(0, 20)) {
      probe.scores(sample);
      untouched.load(sample.rows());
      expected.add(contents(untouched));
      obtained.add(contents(probe.sample()));
    }
    return Verdicts.same("every array as it was lent", expected, obtained);
  }

  private static String contents(Sample sample) {
    List<double[]> arrays = new ArrayList<>(List.of(sample.mean(), sample.standardizedMean()));
    for (int j = 0; j < sample.size(); j++) {
      arrays.addAll(List.of(sample.raw(j), sample.standardized(j), sample.whitened(j)));
    }
    for (Scatter each :
        List.of(sample.scatter(), sample.scatterAboutTarget(), sample.standardizedScatter())) {
      arrays.addAll(List.of(each.matrix(), each.cholesky(), each.eigenvalues()));
    }
    return Arrays.deepToString(arrays.toArray());
  }

  Verdict plotsTrueLimits() {
    String promise = "a signal if and only if the statistic is outside its limits";
    Monitor monitor = subject.monitor(subject.plan(), false);
    List<Subgroup> samples = subject.history();
    for (int i = 0; i < samples.size(); i++) {
      for (Reading r : monitor.accept(samples.get(i)).charts().get(0)) {
        if (r.signal() != (r.statistic() < r.lower() || r.statistic() > r.upper())) {
          return Verdicts.brokenAt(promise, i, r.toString());
        }
      }
    }
    return new Verdict(
        monitor.warnings().isEmpty(),
        promise,
        monitor.warnings().isEmpty() ? promise : monitor.warnings().toString());
  }

  /** The fewest variables and many; for a chart with memory, sizes other than the plan's too. */
  Verdict shapes() {
    Traits traits = subject.traits();
    RandomGenerator random = subject.random("shapes");
    int many = Math.min(traits.leastDimension() + MANY_VARIABLES, traits.mostDimension());
    for (int p : new int[] {traits.leastDimension(), many}) {
      Source source = Source.correlated(p);
      int least = traits.sizes().least(p);
      int spread = traits.hasMemory() ? Math.min(3, traits.sizes().most() - least) : 0;
      Probe probe = subject.probe(source.baseline(), least + spread / 2);
      double[] scores = {};
      for (int i = 0; i < RECOVERY; i++) {
        scores = probe.scores(source.sample(least + random.nextInt(spread + 1), random));
      }
      if (Arrays.stream(scores).allMatch(Double::isNaN)) {
        return new Verdict(false, "a score", "none after " + RECOVERY + " samples, at p = " + p);
      }
    }
    return Verdicts.kept("a score");
  }
}
