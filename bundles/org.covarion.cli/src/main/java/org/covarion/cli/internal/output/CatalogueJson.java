package org.covarion.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.chart.Traits;
import org.covarion.io.internal.json.Json;
import org.covarion.runtime.Kind;
import org.covarion.workflow.internal.host.Listing;

/** The catalogue as JSON. */
public final class CatalogueJson {
  private CatalogueJson() {}

  /** Returns the document. */
  public static JsonObject of(List<Listing> listings) {
    JsonObject json = new JsonObject();
    json.add("charts", ofKind(Kind.CHART, listings));
    json.add("rules", ofKind(Kind.RULE, listings));
    json.add("estimators", ofKind(Kind.ESTIMATOR, listings));
    json.add("phase1", ofKind(Kind.TEST, listings));
    json.add("prefilters", ofKind(Kind.PREFILTER, listings));
    json.add("diagnostics", ofKind(Kind.DIAGNOSTIC, listings));
    return json;
  }

  private static JsonArray ofKind(Kind<?> kind, List<Listing> listings) {
    return Json.array(
        listings.stream().filter(each -> each.kind().equals(kind)).toList(), CatalogueJson::method);
  }

  private static JsonObject method(Listing listing) {
    Description about = listing.description();
    JsonObject json = new JsonObject();
    json.addProperty("id", about.id());
    json.addProperty("family", about.family());
    json.addProperty("provenance", about.provenance().toString());
    json.addProperty("title", about.title());
    json.addProperty("summary", about.summary());
    json.addProperty("source", about.source());
    json.addProperty("bundle", listing.origin().bundle());
    json.addProperty("version", listing.origin().version());
    json.add("parameters", Json.array(listing.parameters(), CatalogueJson::parameter));
    listing.traits().ifPresent(traits -> json.add("traits", traits(traits)));
    return json;
  }

  private static JsonObject parameter(Parameter<?> parameter) {
    JsonObject json = new JsonObject();
    json.addProperty("name", parameter.name());
    json.addProperty("meaning", parameter.meaning());
    json.addProperty("values", parameter.domain().toString());
    json.addProperty(
        parameter.fixedDefault().isPresent() ? "default" : "defaultRule", parameter.defaultText());
    return json;
  }

  private static JsonObject traits(Traits traits) {
    JsonObject json = new JsonObject();
    json.add("detects", Json.strings(Listing.detects(traits)));
    json.addProperty("subgroups", traits.sizes().toString());
    json.addProperty("leastVariables", traits.leastDimension());
    json.addProperty("memory", traits.hasMemory());
    json.addProperty("needsBaseline", traits.needsBaseline());
    json.addProperty("needsRows", traits.needsRows());
    json.addProperty("invariance", Listing.invariance(traits));
    json.addProperty("laws", Listing.laws(traits));
    return json;
  }
}
