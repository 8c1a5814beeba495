package org.covarion.io.internal.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Estimate;

/** The pieces that Covarion's JSON documents share. JSON has no infinity or NaN: both are null. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private Json() {}

  /** Returns a document as text, with its last line ended. */
  public static String text(JsonElement document) {
    return GSON.toJson(document) + "\n";
  }

  /** Returns a number, a whole one without its point. */
  public static JsonElement number(double value) {
    if (!Double.isFinite(value)) {
      return JsonNull.INSTANCE;
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? new JsonPrimitive((long) value) : new JsonPrimitive(value);
  }

  /** Returns an array of numbers. */
  public static JsonArray numbers(double[] values) {
    return array(Arrays.stream(values).boxed().toList(), Json::number);
  }

  /** Returns an array of strings. */
  public static JsonArray strings(List<String> values) {
    return array(values, JsonPrimitive::new);
  }

  /** Returns an array with one element for each item. */
  public static <T> JsonArray array(List<T> items, Function<? super T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  /** Returns an estimate. One that is only a lower bound says so. */
  public static JsonObject estimate(Estimate estimate) {
    JsonObject json = new JsonObject();
    json.add("estimate", number(estimate.value()));
    json.add("standardError", number(estimate.standardError()));
    if (estimate.lowerBound()) {
      json.addProperty("lowerBound", true);
    }
    return json;
  }

  /** Returns the members that name a chart: its id, title, parameters and rule. */
  public static JsonObject heading(ChartHeading heading) {
    JsonObject json = new JsonObject();
    json.addProperty("chart", heading.chart().id());
    json.addProperty("title", heading.title());
    json.add("parameters", arguments(heading.chart()));
    heading
        .rule()
        .ifPresent(
            rule -> {
              json.addProperty("rule", rule.id());
              json.add("ruleParameters", arguments(rule));
            });
    return json;
  }

  private static JsonObject arguments(Spec spec) {
    JsonObject json = new JsonObject();
    spec.arguments()
        .forEach(
            (name, text) -> {
              OptionalDouble value = Numbers.parse(text);
              boolean numeric =
                  value.isPresent() && Numbers.exact(value.getAsDouble()).equals(text);
              json.add(name, numeric ? number(value.getAsDouble()) : new JsonPrimitive(text));
            });
    return json;
  }
}
