package org.covarion.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.Map;

/** Every point of a run, as the JSON that {@code data.js} reads. */
public final class PlotData {
  private PlotData() {}

  /** Returns the script element that holds the data. */
  public static Html of(Run run) {
    return Tag.of("script")
        .with("type", "application/json")
        .with("id", "plot-data")
        .around(out -> write(run, out));
  }

  private static void write(Run run, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setHtmlSafe(true); // or a label could end the script element
    json.beginObject();
    json.name("count").value(run.size());
    json.name("offsets").value(run.offsets().toBase64());
    json.name("sizes").value(run.sizes().toBase64());
    if (run.isLabelled()) {
      json.name("labels").beginArray();
      for (int index = 0; index < run.size(); index++) {
        json.value(run.label(index));
      }
      json.endArray();
    }
    json.name("components").beginArray();
    for (Track track : run.tracks()) {
      for (Series series : track.components()) {
        write(series, json);
      }
    }
    json.endArray();
    json.name("leftOut").beginObject();
    for (Map.Entry<Integer, String> sample : run.leftOut().entrySet()) {
      json.name(sample.getKey().toString()).value(sample.getValue());
    }
    json.endObject();
    json.endObject();
  }

  private static void write(Series series, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("name").value(series.name());
    json.name("statistic").value(series.statistic().toBase64());
    json.name("lower").value(series.lower().toBase64());
    json.name("upper").value(series.upper().toBase64());
    json.name("signals").value(Base64.getEncoder().encodeToString(series.signals().toByteArray()));
    json.endObject();
  }
}
