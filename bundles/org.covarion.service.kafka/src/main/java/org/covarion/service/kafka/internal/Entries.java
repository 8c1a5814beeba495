package org.covarion.service.kafka.internal;

import org.jspecify.annotations.Nullable;

/** The changelogged store of a partition, as far as a stream uses it. */
public interface Entries {
  /** Returns an entry, or null if there is none. */
  byte @Nullable [] get(String name);

  /** Replaces an entry, or with null deletes it. */
  void put(String name, byte @Nullable [] value);
}
