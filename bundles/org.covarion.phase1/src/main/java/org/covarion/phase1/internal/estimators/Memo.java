package org.covarion.phase1.internal.estimators;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the latest results of a costly pure function. Any number of threads may call it. */
final class Memo<K, V> {
  private static final int CAPACITY = 64;

  private final Function<K, V> function;
  private final Map<K, V> known = new LinkedHashMap<>();

  Memo(Function<K, V> function) {
    this.function = function;
  }

  synchronized V get(K key) {
    V value = known.computeIfAbsent(key, function);
    if (known.size() > CAPACITY) {
      known.remove(known.keySet().iterator().next());
    }
    return value;
  }
}
