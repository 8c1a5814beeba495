package org.covarion.service.kafka.internal;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.covarion.api.model.Subgroup;
import org.covarion.io.internal.documents.DiagnosisJson;
import org.covarion.io.internal.messages.Message;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.Surroundings;
import org.covarion.service.scoring.ChartsAwayException;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.scoring.Step;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.StreamSpec;
import org.covarion.workflow.Advice;
import org.covarion.workflow.AlarmWindow;

/**
 * One stream of a fleet. All that it knows is in the store, which Kafka commits with the alarms and
 * the offset, so any instance can take the stream over at any record.
 */
public final class FleetStream {
  private final Catalogue catalogue;
  private final Scorer scorer;
  private final StreamMemory memory;
  private final Consumer<String> log;

  /** Takes what a record leads to. */
  public interface Output {
    /** Takes an alarm, with its diagnosis. */
    void alarm(JsonObject alarm);

    /** Takes what cannot be used. */
    void reject(String reason, byte[] body);
  }

  /** Takes a stream up from whatever the store holds of it. */
  public FleetStream(Surroundings surroundings, StreamSpec spec, PlanVersion plan, Entries store) {
    catalogue = surroundings.catalogue();
    scorer = new Scorer(catalogue, surroundings.designer(), spec, plan);
    memory = new StreamMemory(store, spec.name());
    log = line -> surroundings.log().accept("stream " + spec.name() + ": " + line);
  }

  /**
   * Scores a record, drops it as a duplicate, or rejects it.
   *
   * @throws InputException if the store is damaged, or of a newer format
   * @throws ChartsAwayException if a chart has left
   */
  public void take(Optional<String> key, byte[] body, Output out) {
    StreamState before = inStage(out);
    Message message;
    String digest;
    Step step;
    try {
      message = scorer.read(body, "the record", key);
      digest = message.key().isPresent() ? Fingerprint.of(body) : "";
      Optional<String> earlier = message.key().flatMap(memory::digestOf);
      if (earlier.isPresent()) {
        if (!earlier.orElseThrow().equals(digest)) {
          out.reject("its key has been used for other rows", body);
        }
        return;
      }
      step = scorer.score(before, message.items());
    } catch (ChartsAwayException e) {
      throw e;
    } catch (RuntimeException e) {
      // It would fail again on whichever instance took the partition over.
      out.reject(Scorer.reason(e), body);
      return;
    }
    byte[] after = step.after().pack();
    if (after.length > FleetSettings.LARGEST_ENTRY) {
      out.reject("the stream's state would take " + after.length + " bytes", body);
      return;
    }
    memory.save(after);
    message.key().ifPresent(each -> memory.remember(each, digest));
    step.warnings().forEach(log);
    publish(before, step, out);
  }

  private StreamState inStage(Output out) {
    StreamState state = memory.state();
    PlanVersion plan = scorer.version();
    if (state.follows(plan)) {
      return state;
    }
    if (state.unfinished().seen() > 0 && !state.hasVariablesOf(plan)) {
      out.reject(
          "this subgroup was unfinished when a plan with other variables began",
          state.unfinishedRows());
    }
    memory.forget(state.samples() - AlarmWindow.MOST_SAMPLES, state.samples() + 1);
    StreamState next = state.nextStage(plan);
    memory.save(next.pack());
    return next;
  }

  private void publish(StreamState before, Step step, Output out) {
    long first = before.samples() + 1;
    LongFunction<Subgroup> samples =
        number ->
            number < first
                ? memory.sample(number)
                : step.samples().get((int) (number - first)).sample();
    for (Step.Alarm alarm : step.alarms()) {
      JsonObject json = alarm.json();
      json.add(
          "diagnosis",
          new AlarmWindow(catalogue, scorer.version().plan())
              .diagnose(samples, alarm.evidence(), alarm.sample(), new Advice())
              .map(DiagnosisJson::of)
              .orElse(null));
      out.alarm(json);
    }
    long needed = oldestNeeded(step.after());
    memory.forget(oldestNeeded(before), Math.min(needed, first));
    step.samples().stream().filter(each -> each.point().number() >= needed).forEach(memory::keep);
  }

  private long oldestNeeded(StreamState state) {
    return Math.max(
        scorer.evidence(state.stage(), state.restart(), state.samples() + 1),
        state.samples() + 1 - AlarmWindow.MOST_SAMPLES);
  }
}
