package org.covarion.io;

import com.google.gson.JsonObject;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.diagnosis.ParameterChange;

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
    json.addProperty(
        "measure",
        change.kind() == ParameterChange.Kind.VARIANCE
            ? "standard deviation"
            : change.kind().toString());
    json.add("before", Json.number(change.before()));
    json.add("after", Json.number(change.after()));
    json.add("score", Json.number(change.score()));
    return json;
  }

  private static JsonObject term(Findings.Term term) {
    JsonObject json = new JsonObject();
    json.addProperty("name", term.name());
    json.add("value", Json.number(term.value()));
    json.addProperty("flagged", term.flagged());
    return json;
  }
}
