package org.covarion.service.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.covarion.api.InputException;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.io.internal.documents.DiagnosisJson;
import org.covarion.runtime.ProviderException;
import org.covarion.service.internal.store.Alarm;
import org.covarion.service.internal.store.History;
import org.covarion.service.internal.store.StoreException;
import org.covarion.service.scoring.Scored;
import org.covarion.workflow.Advice;
import org.covarion.workflow.AlarmWindow;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The alarms of a site. A diagnosis takes far longer than a sample and depends only on what is
 * stored, so it is made when first wanted, or when no rows are arriving, and then kept.
 */
public final class Alarms {
  private final Plant plant;
  private long lookedAt;

  Alarms(Plant plant) {
    this.plant = plant;
  }

  private List<Alarm> select(String condition, Object... arguments) {
    return plant.database().read(sql -> Alarm.select(sql, condition, arguments));
  }

  /** Returns the first few alarms of a stream after a sample. */
  public List<Alarm> after(MonitoredStream stream, long sample, long most) {
    return select(
        "WHERE stream = ? AND sample > ? ORDER BY sample LIMIT ?", stream.id(), sample, most);
  }

  /** Returns the last few alarms of a stream up to a sample, newest first. */
  public List<Alarm> upTo(MonitoredStream stream, long sample, int most) {
    return select(
        "WHERE stream = ? AND sample <= ? ORDER BY sample DESC LIMIT ?", stream.id(), sample, most);
  }

  /**
   * Returns the alarm at a sample.
   *
   * @throws Refusal if there is none
   */
  public Alarm get(MonitoredStream stream, long sample) {
    return select("WHERE stream = ? AND sample = ?", stream.id(), sample).stream()
        .findFirst()
        .orElseThrow(
            () -> new Refusal(HttpStatus.NOT_FOUND_404, "there is no alarm at sample " + sample));
  }

  Optional<Alarm> next(long id) {
    return select("WHERE id > ? ORDER BY id LIMIT 1", id).stream().findFirst();
  }

  /** Returns an alarm as the routes and the outlets give it. */
  public JsonObject describe(Alarm alarm) {
    JsonObject json = alarm.details().deepCopy();
    json.remove("event");
    json.add("diagnosis", diagnosisJson(alarm).orElse(null));
    JsonObject acknowledgement = alarm.acknowledgement().map(JsonObject::deepCopy).orElse(null);
    if (acknowledgement != null) {
      List.of("event", "stream", "sample").forEach(acknowledgement::remove);
    }
    json.add("acknowledgement", acknowledgement);
    return json;
  }

  /** Returns an alarm's diagnosis as JSON, making it if need be. */
  public Optional<JsonObject> diagnosisJson(Alarm alarm) {
    if (alarm.diagnosis().isPresent()) {
      return alarm.diagnosis();
    }
    Optional<JsonObject> made = diagnose(alarm).map(DiagnosisJson::of);
    made.ifPresent(
        json ->
            plant
                .database()
                .writeLater(
                    "UPDATE alarms SET diagnosis = ? WHERE id = ?", json.toString(), alarm.id()));
    return made;
  }

  /** Diagnoses an alarm from the samples that led up to it, if the means are installed. */
  public Optional<Diagnosis> diagnose(Alarm alarm) {
    History history = plant.history();
    LongFunction<Scored> samples = history.samples(alarm.stream());
    String place =
        "stream " + alarm.details().get("stream").getAsString() + ", sample " + alarm.sample();
    Advice advice = new Advice();
    try {
      return new AlarmWindow(plant.surroundings().catalogue(), history.plan(history.stageOf(alarm)))
          .diagnose(
              number -> samples.apply(number).sample(), alarm.evidence(), alarm.sample(), advice);
    } catch (InputException | ProviderException e) {
      // A chart is away. The alarm stands without a diagnosis until it is back.
      return Optional.empty();
    } catch (StoreException e) {
      // Damage to its evidence must not hold the alarm itself back.
      advice.warn(e.getMessage() + ".");
      return Optional.empty();
    } finally {
      advice
          .warnings()
          .forEach(warning -> plant.surroundings().log().accept(place + ": " + warning));
    }
  }

  /** Diagnoses one alarm if no rows are arriving. It is for one thread. */
  public boolean diagnoseWhenIdle() {
    if (!plant.isIdle()) {
      return false;
    }
    long newest = plant.database().read(sql -> sql.number("SELECT max(id) FROM alarms"));
    List<Alarm> next =
        select(
            "WHERE id > ? AND id <= ? AND diagnosis IS NULL ORDER BY id LIMIT 1", lookedAt, newest);
    lookedAt = next.isEmpty() ? newest : next.get(0).id();
    next.forEach(this::diagnosisJson);
    return !next.isEmpty();
  }
}
