package org.covarion.api.chart;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * What a chart needs and promises. The platform takes its shortcuts and makes its default choice
 * from these. Until it is told otherwise, it assumes the least: a chart has memory, reads rows, and
 * is invariant to units alone. Immutable.
 */
public final class Traits {
  private final Set<Change> detects;
  private Sizes sizes = Sizes.ANY;
  private int leastDimension = 1;
  private int mostDimension = Integer.MAX_VALUE;
  private boolean memory = true;
  private boolean sizeFree;
  private boolean baseline = true;
  private Invariance invariance = Invariance.UNITS;
  private boolean rows;
  private LawFamily laws = LawFamily.SIMULATED;
  private Input input = Input.ROWS;
  private Sampling sampling = Sampling.FIXED;
  private ToIntFunction<Situation> preference = situation -> 0;

  private Traits(Set<Change> detects) {
    this.detects = detects;
  }

  /** Returns the traits of a chart that is made to detect these changes. */
  public static Traits detecting(Change first, Change... rest) {
    return new Traits(Collections.unmodifiableSet(EnumSet.of(first, rest)));
  }

  /** Says which subgroup sizes will do. */
  public Traits needing(Sizes allowed) {
    return with(copy -> copy.sizes = allowed);
  }

  /** Says that the chart needs at least so many variables. */
  public Traits needingVariables(int least) {
    return with(copy -> copy.leastDimension = least);
  }

  /** Says that the chart is defined for just so many variables. */
  public Traits needingExactly(int variables) {
    return needingVariables(variables).with(copy -> copy.mostDimension = variables);
  }

  /**
   * Says that the chart reads the {@linkplain org.covarion.api.model.Baseline#samples Phase I
   * rows}. Its plan then keeps them, and limits that allow for estimation prepare it again with the
   * rows of each simulated Phase I. It must also work on a baseline that has none.
   */
  public Traits needingRows() {
    return with(copy -> copy.rows = true);
  }

  /** Says under which laws the chart keeps its false-alarm rate. */
  public Traits keepingRateUnder(LawFamily family) {
    return with(copy -> copy.laws = family);
  }

  /** Says that each sample is judged on its own. */
  public Traits memoryless() {
    return with(copy -> copy.memory = false);
  }

  /** Says that the chart remembers earlier samples, as a rule makes it do. */
  public Traits remembering() {
    return with(copy -> copy.memory = true);
  }

  /** Says of a chart with memory that its in-control run length is the same whatever sizes come. */
  public Traits sizeFree() {
    return with(copy -> copy.sizeFree = true);
  }

  /** Says that the chart learns the process as it goes, so that any baseline gives one result. */
  public Traits selfStarting() {
    return with(copy -> copy.baseline = false);
  }

  /** Says what the chart is invariant to. */
  public Traits invariant(Invariance to) {
    return with(copy -> copy.invariance = to);
  }

  /** Says what the chart reads of a sample. */
  public Traits reading(Input read) {
    return with(copy -> copy.input = read);
  }

  /** Says how the chart steers the sampling. */
  public Traits sampling(Sampling steering) {
    return with(copy -> copy.sampling = steering);
  }

  /**
   * Offers the chart as a default. Of the charts that suit a process, the highest preference is
   * taken for the mean, and the highest for the covariance. The built-in charts use 1 to 100.
   */
  public Traits preferred(int rank) {
    return preferred(situation -> rank);
  }

  /**
   * The same with a rank that depends on the process, and is 0 where the chart should not be
   * chosen.
   */
  public Traits preferred(ToIntFunction<Situation> rank) {
    return with(copy -> copy.preference = rank);
  }

  private Traits with(Consumer<Traits> change) {
    Traits copy = new Traits(detects);
    copy.sizes = sizes;
    copy.leastDimension = leastDimension;
    copy.mostDimension = mostDimension;
    copy.rows = rows;
    copy.laws = laws;
    copy.memory = memory;
    copy.sizeFree = sizeFree;
    copy.baseline = baseline;
    copy.invariance = invariance;
    copy.input = input;
    copy.sampling = sampling;
    copy.preference = preference;
    change.accept(copy);
    return copy;
  }

  /** The changes that it is made to detect. */
  public Set<Change> detects() {
    return detects;
  }

  /** Whether it watches the mean and nothing else. */
  public boolean isForMean() {
    return detects.equals(Set.of(Change.MEAN));
  }

  /** The subgroup sizes that will do. */
  public Sizes sizes() {
    return sizes;
  }

  /** The least number of variables. */
  public int leastDimension() {
    return leastDimension;
  }

  /** The greatest number of variables. */
  public int mostDimension() {
    return mostDimension;
  }

  /** Whether it can work with n rows of p variables. */
  public boolean suits(int n, int p) {
    return p >= leastDimension && p <= mostDimension && sizes.allows(n, p);
  }

  /** Whether a statistic depends on earlier samples. */
  public boolean hasMemory() {
    return memory;
  }

  /** Whether a chart with memory keeps its false-alarm rate when sizes vary. */
  public boolean isSizeFree() {
    return sizeFree;
  }

  /** Whether it needs a baseline. */
  public boolean needsBaseline() {
    return baseline;
  }

  /** Whether it reads the Phase I rows. */
  public boolean needsRows() {
    return rows;
  }

  /** The laws under which it keeps its false-alarm rate. */
  public LawFamily laws() {
    return laws;
  }

  /** What it is invariant to. */
  public Invariance invariance() {
    return invariance;
  }

  /** What it reads of a sample. */
  public Input input() {
    return input;
  }

  /** How it steers the sampling. */
  public Sampling sampling() {
    return sampling;
  }

  /** Its rank as a default, or 0 if it is not to be chosen unasked. */
  public int preference(Situation situation) {
    return suits(situation.size(), situation.dimension()) ? preference.applyAsInt(situation) : 0;
  }
}
