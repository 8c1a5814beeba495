package org.covarion.io.internal.documents;

import com.google.gson.JsonObject;
import org.covarion.api.Origin;
import org.covarion.api.internal.results.Dossier;
import org.covarion.io.internal.json.Json;

/** The document of a validation. */
public final class DossierJson {
  private DossierJson() {}

  /** Returns it. */
  public static JsonObject of(Dossier dossier) {
    JsonObject json = new JsonObject();
    json.addProperty("passed", dossier.passed());
    json.add("failures", Json.strings(dossier.failures()));
    json.addProperty("created", dossier.created().toString());
    json.addProperty("system", dossier.system());
    json.add("arl0", Json.number(dossier.effort().arl0()));
    json.add("precision", Json.number(dossier.effort().precision()));
    json.addProperty("seed", dossier.effort().seed());
    json.add("bundles", Json.array(dossier.bundles(), DossierJson::bundle));
    json.add("methods", Json.array(dossier.methods(), DossierJson::method));
    return json;
  }

  private static JsonObject bundle(Dossier.Bytes bytes) {
    JsonObject json = origin(bytes.origin(), bytes.passed());
    json.addProperty("recorded", bytes.recorded().orElse(null));
    json.addProperty("sha256", bytes.sha256().orElse(null));
    return json;
  }

  private static JsonObject method(Dossier.Method method) {
    JsonObject json = origin(method.origin(), method.passed());
    json.addProperty("kind", method.kind());
    json.addProperty("id", method.description().id());
    json.addProperty("provenance", method.description().provenance().toString());
    json.addProperty("source", method.description().source());
    json.addProperty("outsideReferences", method.references());
    json.add("checks", Json.array(method.outcomes(), DossierJson::outcome));
    return json;
  }

  private static JsonObject origin(Origin origin, boolean passed) {
    JsonObject json = new JsonObject();
    json.addProperty("passed", passed);
    json.addProperty("bundle", origin.bundle());
    json.addProperty("version", origin.version());
    return json;
  }

  private static JsonObject outcome(Dossier.Outcome outcome) {
    JsonObject json = new JsonObject();
    json.addProperty("check", outcome.check());
    json.addProperty("passed", outcome.passed());
    json.addProperty("expected", outcome.expected());
    json.addProperty("tolerance", outcome.tolerance());
    json.addProperty("obtained", outcome.obtained());
    json.addProperty("source", outcome.source().orElse(null));
    return json;
  }
}
