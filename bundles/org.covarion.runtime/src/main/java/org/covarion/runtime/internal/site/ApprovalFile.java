package org.covarion.runtime.internal.site;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;

/** An approval as JSON. Members that it does not know are passed over. */
final class ApprovalFile {
  private static final int FORMAT = 1;
  private static final int LARGEST_FILE = 1 << 24;
  private static final Pattern PLACE = Pattern.compile("at line \\d+ column \\d+");
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().setStrictness(Strictness.STRICT).create();

  private final Path file;

  ApprovalFile(Path file) {
    this.file = file;
  }

  static String text(Approval approval) {
    JsonArray methods = new JsonArray();
    for (Approval.Method each : approval.methods()) {
      methods.add(object("kind", each.kind(), "id", each.id(), "bundle", each.bundle()));
    }
    JsonArray bundles = new JsonArray();
    for (Approval.Bytes each : approval.bundles()) {
      bundles.add(
          object("bundle", each.bundle(), "version", each.version(), "sha256", each.sha256()));
    }
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("validated", approval.validated());
    json.add("methods", methods);
    json.add("bundles", bundles);
    return GSON.toJson(json) + "\n";
  }

  private static JsonObject object(String... namesAndValues) {
    JsonObject json = new JsonObject();
    for (int k = 0; k < namesAndValues.length; k += 2) {
      json.addProperty(namesAndValues[k], namesAndValues[k + 1]);
    }
    return json;
  }

  Approval read() {
    JsonElement json = parse();
    if (!(member(json, "format") instanceof JsonPrimitive format && format.isNumber())) {
      throw lacks("format");
    }
    if (format.getAsDouble() != FORMAT) {
      throw new InputException(
          file.toString(),
          "its format is " + format + ", and this release reads " + FORMAT,
          "use a newer Covarion");
    }
    return new Approval(
        text(json, "validated"),
        list(json, "methods")
            .map(m -> new Approval.Method(text(m, "kind"), text(m, "id"), text(m, "bundle")))
            .toList(),
        list(json, "bundles")
            .map(b -> new Approval.Bytes(text(b, "bundle"), text(b, "version"), text(b, "sha256")))
            .toList());
  }

  private JsonElement parse() {
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(LARGEST_FILE), StandardCharsets.UTF_8);
      return Objects.requireNonNullElse(GSON.fromJson(text, JsonElement.class), JsonNull.INSTANCE);
    } catch (IOException e) {
      throw fault("it cannot be read");
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw fault(
          "it is not an approval in UTF-8 JSON" + (place.find() ? ", " + place.group() : ""));
    }
  }

  private static @Nullable JsonElement member(JsonElement json, String name) {
    return json instanceof JsonObject object ? object.get(name) : null;
  }

  private String text(JsonElement json, String name) {
    if (member(json, name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw lacks(name);
  }

  private Stream<JsonElement> list(JsonElement json, String name) {
    if (member(json, name) instanceof JsonArray array) {
      return array.asList().stream();
    }
    throw lacks(name);
  }

  private InputException lacks(String name) {
    return fault("it is not a whole approval, as \"" + name + "\" is missing or of the wrong type");
  }

  private InputException fault(String problem) {
    return new InputException(
        file.toString(), problem, "restore it, or make it anew with 'covarion validate --approve'");
  }
}
