package org.covarion.math.statistic;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * Something that depends on the subgroup size. It is made at once for the planned size, and for any
 * other when that first comes. Threads can share it.
 *
 * @param <T> what is made
 */
public final class BySize<T> {
  private final int planned;
  private final T usual;
  private final IntFunction<T> maker;
  private final Map<Integer, T> others = new ConcurrentHashMap<>();

  /** Makes it for the planned size. */
  public BySize(int planned, IntFunction<T> maker) {
    this.planned = planned;
    this.maker = maker;
    usual = maker.apply(planned);
  }

  /** Returns it for a size. */
  public T get(int size) {
    return size == planned ? usual : others.computeIfAbsent(size, maker::apply);
  }
}
