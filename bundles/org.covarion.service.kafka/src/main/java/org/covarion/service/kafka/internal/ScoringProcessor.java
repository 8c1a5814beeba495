package org.covarion.service.kafka.internal;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.covarion.io.DiagnosisJson;
import org.covarion.io.table.Message;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.scoring.Step;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;
import org.covarion.workflow.Advice;
import org.covarion.workflow.AlarmWindow;

/**
 * Scores the streams of one partition. All that it knows of a stream is in the store, which Kafka
 * commits with the alarms and the offset, so any instance can take the partition over at any
 * record.
 */
@SuppressWarnings("AvoidCommonTypeNames")
final class ScoringProcessor extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
  static final String STORE = "streams";
  static final String ALARMS = "alarms";
  static final String REJECTED = "rejected";

  /** With these, a rejected record always fits a topic that has the usual limit of 1 MB. */
  private static final int LONGEST_VALUE = 512 << 10;

  private static final int LONGEST_TEXT = 4096;

  private final Catalogue catalogue;
  private final Function<String, Optional<Scorer>> factory;
  private final Map<String, Scorer> scorers = new HashMap<>();

  /** Takes what makes the scorer of a stream, if the site has one of that name. */
  ScoringProcessor(Catalogue catalogue, Function<String, Optional<Scorer>> factory) {
    this.catalogue = catalogue;
    this.factory = factory;
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    String name = record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
    Scorer scorer = scorers.computeIfAbsent(name, unused -> factory.apply(name).orElse(null));
    byte[] body = Objects.requireNonNullElse(record.value(), new byte[0]);
    if (scorer == null) {
      reject(
          record,
          "the site has no stream named '" + name + "'; key each record by its stream",
          body);
      return;
    }
    StreamMemory memory = new StreamMemory(context().getStateStore(STORE), name);
    StreamState state = inStage(memory, scorer.version(), record);
    Message message;
    try {
      message = scorer.read(body, "the record", key(record));
    } catch (RuntimeException e) {
      reject(record, Scorer.reason(e), body);
      return;
    }
    String digest = message.key().isPresent() ? Fingerprint.of(body) : "";
    Optional<String> earlier = message.key().flatMap(memory::digestOf);
    if (earlier.isPresent()) {
      if (!earlier.orElseThrow().equals(digest)) {
        reject(record, "its key has been used for other rows", body);
      }
      return;
    }
    Step step;
    try {
      step = scorer.score(state, message.items());
    } catch (InputException e) {
      reject(record, Scorer.reason(e), body);
      return;
    }
    byte[] after = step.after().pack();
    if (after.length > FleetSettings.LARGEST_ENTRY) {
      reject(record, "the stream's state would take " + after.length + " bytes", body);
      return;
    }
    memory.save(after);
    message.key().ifPresent(key -> memory.remember(key, digest));
    publish(record, step, scorer, memory, state);
  }

  private StreamState inStage(
      StreamMemory memory, PlanVersion plan, Record<byte[], byte[]> record) {
    StreamState state = memory.state();
    if (state.follows(plan)) {
      return state;
    }
    if (state.unfinished().seen() > 0 && !state.hasVariablesOf(plan)) {
      reject(
          record,
          "this subgroup was unfinished when a plan with other variables began",
          state.unfinishedRows());
    }
    memory.forget(state.samples() - AlarmWindow.MOST_SAMPLES, state.samples() + 1);
    StreamState next = state.nextStage(plan);
    memory.save(next.pack());
    return next;
  }

  private static Optional<String> key(Record<byte[], byte[]> record) {
    return Optional.ofNullable(record.headers().lastHeader("Idempotency-Key"))
        .map(Header::value)
        .map(value -> new String(value, StandardCharsets.UTF_8));
  }

  private void publish(
      Record<byte[], byte[]> record,
      Step step,
      Scorer scorer,
      StreamMemory memory,
      StreamState before) {
    long first = before.samples() + 1;
    LongFunction<Subgroup> samples =
        number ->
            number < first
                ? memory.sample(number)
                : step.samples().get((int) (number - first)).sample();
    for (Step.Alarm alarm : step.alarms()) {
      JsonObject json = alarm.json();
      json.addProperty("time", Instant.ofEpochMilli(record.timestamp()).toString());
      json.add(
          "diagnosis",
          new AlarmWindow(catalogue, scorer.version().plan())
              .diagnose(samples, alarm.evidence(), alarm.sample(), new Advice())
              .map(DiagnosisJson::of)
              .orElse(null));
      context()
          .forward(new Record<>(record.key(), bytes(json.toString()), record.timestamp()), ALARMS);
    }
    long needed = oldestNeeded(scorer, step.after());
    memory.forget(oldestNeeded(scorer, before), Math.min(needed, first));
    step.samples().stream().filter(each -> each.point().number() >= needed).forEach(memory::keep);
  }

  private static long oldestNeeded(Scorer scorer, StreamState state) {
    return Math.max(
        scorer.evidence(state.stage(), state.restart(), state.samples() + 1),
        state.samples() + 1 - AlarmWindow.MOST_SAMPLES);
  }

  private void reject(Record<byte[], byte[]> record, String reason, byte[] body) {
    RecordHeaders headers = new RecordHeaders();
    headers.add("reason", cut(bytes(reason), LONGEST_TEXT));
    headers.add("length", bytes(Integer.toString(body.length)));
    context()
        .recordMetadata()
        .ifPresent(
            at ->
                headers.add(
                    "source", bytes(at.topic() + "/" + at.partition() + "/" + at.offset())));
    byte[] key = record.key() == null ? null : cut(record.key(), LONGEST_TEXT);
    context()
        .forward(
            new Record<>(key, cut(body, LONGEST_VALUE), record.timestamp(), headers), REJECTED);
  }

  private static byte[] cut(byte[] bytes, int most) {
    return Arrays.copyOf(bytes, Math.min(bytes.length, most));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
