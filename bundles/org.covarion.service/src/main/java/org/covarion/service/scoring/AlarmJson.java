package org.covarion.service.scoring;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.io.internal.json.Json;

/** A signal as JSON, with only the components that signalled. */
final class AlarmJson {
  private AlarmJson() {}

  static JsonObject of(String stream, int stage, List<ChartHeading> headings, Point point) {
    JsonArray signalling = new JsonArray();
    for (int chart = 0; chart < point.charts().size(); chart++) {
      if (point.signals(chart)) {
        signalling.add(chart(headings.get(chart), point.charts().get(chart)));
      }
    }
    JsonObject json = new JsonObject();
    json.addProperty("stream", stream);
    json.addProperty("sample", point.number());
    json.addProperty("label", point.label());
    json.addProperty("stage", stage);
    json.add("charts", signalling);
    return json;
  }

  private static JsonObject chart(ChartHeading heading, List<Reading> readings) {
    JsonArray components = new JsonArray();
    for (int k = 0; k < readings.size(); k++) {
      Reading reading = readings.get(k);
      if (reading.signal()) {
        JsonObject component = new JsonObject();
        component.addProperty("name", heading.components().get(k));
        component.add("statistic", Json.number(reading.statistic()));
        component.add("lower", Json.number(reading.lower()));
        component.add("upper", Json.number(reading.upper()));
        components.add(component);
      }
    }
    JsonObject json = new JsonObject();
    json.addProperty("chart", heading.chart().id());
    json.add("components", components);
    return json;
  }
}
