package org.covarion.service.kafka.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.streams.state.KeyValueStore;
import org.covarion.api.model.Subgroup;
import org.covarion.service.scoring.Scored;
import org.covarion.service.scoring.StreamState;

/**
 * One stream's entries in the changelogged store: its state, the samples that a diagnosis may need,
 * and its latest keys. All are bounded, as the store is held in memory.
 */
record StreamMemory(KeyValueStore<String, byte[]> store, String stream) {
  private static final int KEYS_KEPT = 1000;

  private String entry(String kind, Object name) {
    return stream + "/" + kind + "/" + name;
  }

  StreamState state() {
    byte[] saved = store.get(entry("state", ""));
    return saved == null ? StreamState.NEW : StreamState.unpack(saved);
  }

  void save(byte[] state) {
    store.put(entry("state", ""), state);
  }

  /** Returns the digest of the message that had a key, if that is among the latest. */
  Optional<String> digestOf(String key) {
    return Optional.ofNullable(store.get(entry("key", key))).map(StreamMemory::text);
  }

  void remember(String key, String digest) {
    byte[] count = store.get(entry("keys", ""));
    int slot = count == null ? 0 : ByteBuffer.wrap(count).getInt();
    byte[] oldest = store.get(entry("slot", slot));
    if (oldest != null) {
      store.delete(entry("key", text(oldest)));
    }
    store.put(entry("slot", slot), key.getBytes(StandardCharsets.UTF_8));
    store.put(entry("key", key), digest.getBytes(StandardCharsets.UTF_8));
    store.put(
        entry("keys", ""),
        ByteBuffer.allocate(Integer.BYTES).putInt((slot + 1) % KEYS_KEPT).array());
  }

  Subgroup sample(long number) {
    return Scored.unpack(store.get(entry("sample", number))).get(0).sample();
  }

  void keep(Scored sample) {
    store.put(entry("sample", sample.point().number()), Scored.pack(List.of(sample)));
  }

  /** Drops the samples from one number up to, but not with, another. */
  void forget(long from, long to) {
    for (long number = Math.max(from, 1); number < to; number++) {
      if (store.get(entry("sample", number)) != null) {
        store.delete(entry("sample", number));
      }
    }
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
