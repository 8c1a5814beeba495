package org.covarion.io.internal.documents;

import com.google.gson.JsonObject;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.io.internal.json.Json;

/** A diagnosis as JSON. */
public final class DiagnosisJson {
  private static final int MOST_SENTENCES = 5;

  private DiagnosisJson() {}

  /** Returns the document. */
  public static JsonObject of(Diagnosis diagnosis) {
    JsonObject json = new JsonObject();
    json.addProperty(
        "changePoint", diagnosis.began().map(began -> began.best().number()).orElse(null));
    diagnosis
        .began()
        .ifPresent(
            began -> {
              json.addProperty("label", began.best().label());
              json.addProperty("earliest", began.earliest().number());
              json.addProperty("latest", began.latest().number());
            });
    json.add("changes", Json.array(diagnosis.findings().changes(), DiagnosisJson::change));
    json.add("terms", Json.array(diagnosis.findings().terms(), DiagnosisJson::term));
    json.addProperty("method", diagnosis.method().toString());
    json.addProperty("summary", String.join(" ", diagnosis.sentences(MOST_SENTENCES)));
    return json;
  }

  private static JsonObject change(ParameterChange change) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", change.kind().toString());
    json.add("variables", Json.strings(change.variables()));
    if (change.kind() == ParameterChange.Kind.VARIANCE) {
      addValues(json, change.before() * change.before(), change.after() * change.after());
      JsonObject roots = new JsonObject();
      addValues(roots, change.before(), change.after());
      json.add("standardDeviation", roots);
    } else {
      addValues(json, change.before(), change.after());
    }
    json.add("score", Json.number(change.score()));
    return json;
  }

  private static void addValues(JsonObject json, double before, double after) {
    json.add("before", Json.number(before));
    json.add("after", Json.number(after));
  }

  private static JsonObject term(Findings.Term term) {
    JsonObject json = new JsonObject();
    json.addProperty("name", term.name());
    json.add("value", Json.number(term.value()));
    json.addProperty("flagged", term.flagged());
    return json;
  }
}
