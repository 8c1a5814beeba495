package org.covarion.notices;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes {@code sbom.cdx.json}, the software bill of materials, in CycloneDX 1.6. */
final class Bill {
  private static final String OWN_LICENCE = "Apache-2.0";

  private final JsonWriter json;

  private Bill(JsonWriter json) {
    this.json = json;
  }

  static void write(Path home, String name, String version, List<Part> parts) throws IOException {
    try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(home.resolve("sbom.cdx.json")))) {
      json.setIndent("  ");
      new Bill(json).document(name, version, parts);
    }
  }

  private void document(String name, String version, List<Part> parts) throws IOException {
    json.beginObject().name("bomFormat").value("CycloneDX").name("specVersion").value("1.6");
    json.name("version").value(1).name("metadata").beginObject().name("component").beginObject();
    json.name("type").value("application").name("name").value(name).name("version").value(version);
    licence(OWN_LICENCE);
    json.endObject().endObject();
    components(parts);
    json.endObject();
  }

  private void components(List<Part> parts) throws IOException {
    json.name("components").beginArray();
    for (Part part : parts) {
      json.beginObject().name("type").value("library").name("bom-ref").value(part.path());
      json.name("name").value(part.name()).name("version").value(part.version());
      if (part.sha256().isPresent()) {
        json.name("hashes").beginArray().beginObject();
        json.name("alg").value("SHA-256").name("content").value(part.sha256().get());
        json.endObject().endArray();
      }
      if (part.library().isPresent()) {
        library(part.library().get());
      } else {
        licence(OWN_LICENCE);
      }
      if (!part.inside().isEmpty()) {
        components(part.inside());
      }
      json.endObject();
    }
    json.endArray();
  }

  private void library(Part.Library library) throws IOException {
    Terms terms = library.terms();
    licence(terms.license());
    json.name("purl").value(library.artifact().purl());
    if (terms.copyright() != null) {
      json.name("copyright").value(terms.copyright());
    }
    if (terms.remark() != null) {
      json.name("description").value(terms.remark());
    }
    json.name("externalReferences").beginArray().beginObject();
    json.name("type").value("website").name("url").value(terms.website());
    json.endObject().endArray();
  }

  private void licence(String expression) throws IOException {
    json.name("licenses").beginArray().beginObject();
    if (expression.contains(" ")) {
      json.name("expression").value(expression);
    } else {
      json.name("license").beginObject().name("id").value(expression).endObject();
    }
    json.endObject().endArray();
  }
}
