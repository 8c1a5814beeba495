package org.covarion.service.kafka.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Subgroup;
import org.covarion.service.scoring.Scored;
import org.covarion.service.scoring.StreamState;

/**
 * One stream's entries in the changelogged store: its state, the samples that a diagnosis may need,
 * and its latest keys. All are bounded, as the store is held in memory. The format number of the
 * state, which is read first, stands for them all.
 */
record StreamMemory(Entries store, String stream) {
  private static final int KEYS_KEPT = 1000;

  private String entry(String kind, Object name) {
    return stream + "/" + kind + "/" + name;
  }

  StreamState state() {
    byte[] saved = store.get(entry("state", ""));
    return saved == null ? StreamState.NEW : StreamState.unpack(saved, stream);
  }

  void save(byte[] state) {
    store.put(entry("state", ""), state);
  }

  /** Returns the digest of the message that had a key, if that is among the latest. */
  Optional<String> digestOf(String key) {
    return text(entry("key", key));
  }

  /** Remembers a key in a ring of slots, in place of the oldest. */
  void remember(String key, String digest) {
    int slot =
        text(entry("keys", ""))
            .filter(next -> next.matches("\\d{1,9}"))
            .map(Integer::valueOf)
            .orElse(0);
    text(entry("slot", slot)).ifPresent(oldest -> store.put(entry("key", oldest), null));
    putText(entry("slot", slot), key);
    putText(entry("key", key), digest);
    putText(entry("keys", ""), Integer.toString((slot + 1) % KEYS_KEPT));
  }

  /** Returns a sample. One that was not kept has no rows, and so is a gap in a diagnosis. */
  Subgroup sample(long number) {
    byte[] kept = store.get(entry("sample", number));
    return kept == null
        ? new Subgroup(Long.toString(number), new double[0][])
        : Scored.unpack(kept).get(0).sample();
  }

  void keep(Scored sample) {
    store.put(entry("sample", sample.point().number()), Scored.pack(List.of(sample)));
  }

  /** Drops the samples from one number up to, but not with, another. */
  void forget(long from, long to) {
    for (long number = Math.max(from, 1); number < to; number++) {
      if (store.get(entry("sample", number)) != null) {
        store.put(entry("sample", number), null);
      }
    }
  }

  private Optional<String> text(String entry) {
    return Optional.ofNullable(store.get(entry)).map(b -> new String(b, StandardCharsets.UTF_8));
  }

  private void putText(String entry, String text) {
    store.put(entry, text.getBytes(StandardCharsets.UTF_8));
  }
}
