package org.covarion.service.kafka.internal;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Gives the records of one partition to their streams, and forwards what comes of them. */
@SuppressWarnings("AvoidCommonTypeNames")
final class ScoringProcessor extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
  static final String STORE = "streams";
  static final String ALARMS = "alarms";
  static final String REJECTED = "rejected";

  /** With these, a rejected record always fits a topic that has the usual limit of 1 MB. */
  private static final int LONGEST_VALUE = 512 << 10;

  private static final int LONGEST_TEXT = 4096;

  private final BiFunction<String, Entries, Optional<FleetStream>> factory;
  private final Map<String, FleetStream> streams = new HashMap<>();

  /** Takes what makes a stream, if the site has one of that name. */
  ScoringProcessor(BiFunction<String, Entries, Optional<FleetStream>> factory) {
    this.factory = factory;
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    String name = record.key() == null ? "" : text(record.key());
    FleetStream stream =
        streams.computeIfAbsent(name, unused -> factory.apply(name, new Stored()).orElse(null));
    byte[] body = Objects.requireNonNullElse(record.value(), new byte[0]);
    Forwarder out = new Forwarder(record);
    if (stream == null) {
      out.reject(
          "the site has no stream named '" + name + "'; key each record by its stream", body);
      return;
    }
    Optional<Header> key = Optional.ofNullable(record.headers().lastHeader("Idempotency-Key"));
    stream.take(key.map(Header::value).map(ScoringProcessor::text), body, out);
  }

  private final class Stored implements Entries {
    private KeyValueStore<String, byte[]> store() {
      return context().getStateStore(STORE);
    }

    @Override
    public byte @Nullable [] get(String name) {
      return store().get(name);
    }

    @Override
    public void put(String name, byte @Nullable [] value) {
      if (value == null) {
        store().delete(name);
      } else {
        store().put(name, value);
      }
    }
  }

  private final class Forwarder implements FleetStream.Output {
    private final Record<byte[], byte[]> cause;

    Forwarder(Record<byte[], byte[]> cause) {
      this.cause = cause;
    }

    @Override
    public void alarm(JsonObject alarm) {
      alarm.addProperty("time", Instant.ofEpochMilli(cause.timestamp()).toString());
      context()
          .forward(new Record<>(cause.key(), bytes(alarm.toString()), cause.timestamp()), ALARMS);
    }

    @Override
    public void reject(String reason, byte[] body) {
      RecordHeaders headers = new RecordHeaders();
      headers.add("reason", cut(bytes(reason), LONGEST_TEXT));
      headers.add("length", bytes(Integer.toString(body.length)));
      context()
          .recordMetadata()
          .map(at -> at.topic() + "/" + at.partition() + "/" + at.offset())
          .ifPresent(source -> headers.add("source", bytes(source)));
      byte[] key = cause.key() == null ? null : cut(cause.key(), LONGEST_TEXT);
      context()
          .forward(
              new Record<>(key, cut(body, LONGEST_VALUE), cause.timestamp(), headers), REJECTED);
    }
  }

  private static byte[] cut(byte[] bytes, int most) {
    return Arrays.copyOf(bytes, Math.min(bytes.length, most));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
