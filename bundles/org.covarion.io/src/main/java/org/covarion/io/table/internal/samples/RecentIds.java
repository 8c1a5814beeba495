package org.covarion.io.table.internal.samples;

import java.util.LinkedHashSet;
import java.util.Set;

/** Remembers the latest subgroup ids, in bounded memory, to notice one that comes back. */
final class RecentIds {
  private static final int CAPACITY = 10_000;
  private static final int KEPT_CHARACTERS = 64;

  private final Set<String> ids = new LinkedHashSet<>();

  /** Remembers an id, and returns whether it was new. */
  boolean add(String id) {
    boolean added =
        ids.add(
            id.length() > KEPT_CHARACTERS ? id.substring(0, KEPT_CHARACTERS) + id.hashCode() : id);
    if (ids.size() > CAPACITY) {
      ids.remove(ids.iterator().next());
    }
    return added;
  }
}
