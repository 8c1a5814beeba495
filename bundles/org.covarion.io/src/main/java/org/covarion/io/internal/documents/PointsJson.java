package org.covarion.io.internal.documents;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Request;
import org.covarion.io.internal.Spool;
import org.covarion.io.internal.json.Json;

/**
 * Writes points as one JSON document, with an array for each series. It needs constant memory, as
 * the arrays wait in temporary files until the end.
 */
public final class PointsJson implements PointSink {
  private final Writer out;
  private final JsonObject head;
  private final List<ChartHeading> headings;
  private final List<Spool> spools = new ArrayList<>();
  private final Spool labels = spool();
  private final Spool sizes = spool();
  private final Spool signals = spool();
  private final Spool requests = spool();
  private final List<Spool> chartSignals = new ArrayList<>();
  private final List<List<Series>> series = new ArrayList<>();
  private boolean requested;

  private record Series(String name, Spool statistic, Spool lower, Spool upper) {}

  /**
   * Prepares the document. Nothing is written until it is finished.
   *
   * @param head members to put before the points
   */
  public PointsJson(Writer out, JsonObject head, List<ChartHeading> headings) {
    this.out = out;
    this.head = head;
    this.headings = headings;
    for (ChartHeading heading : headings) {
      chartSignals.add(spool());
      series.add(
          heading.components().stream()
              .map(n -> new Series(n, spool(), spool(), spool()))
              .toList());
    }
  }

  private Spool spool() {
    Spool spool = new Spool();
    spools.add(spool);
    return spool;
  }

  @Override
  public void accept(Point point) throws IOException {
    labels.add(quoted(point.label()));
    sizes.add(point.size());
    requests.add(point.next().map(PointsJson::request).orElse("null"));
    requested |= point.next().isPresent();
    if (point.signals()) {
      signals.add(Long.toString(point.number()));
    }
    for (int chart = 0; chart < series.size(); chart++) {
      if (point.signals(chart)) {
        chartSignals.get(chart).add(Long.toString(point.number()));
      }
      for (int component = 0; component < series.get(chart).size(); component++) {
        Series each = series.get(chart).get(component);
        Reading reading = point.charts().get(chart).get(component);
        each.statistic().add(reading.statistic());
        each.lower().add(reading.lower());
        each.upper().add(reading.upper());
      }
    }
  }

  @Override
  public void diagnosed(Diagnosis diagnosis) {
    head.add("diagnosis", DiagnosisJson.of(diagnosis));
  }

  @Override
  public void finish(List<String> warnings) throws IOException {
    open(head);
    member("labels", labels);
    member("sizes", sizes);
    member("signals", signals);
    if (requested) {
      member("next", requests);
    }
    out.write("\"warnings\":" + Json.strings(warnings) + ",\n\"charts\":[");
    for (int chart = 0; chart < headings.size(); chart++) {
      out.write(chart == 0 ? "\n" : ",\n");
      writeChart(chart);
    }
    out.write("]}\n");
    out.flush();
  }

  private void writeChart(int chart) throws IOException {
    open(Json.heading(headings.get(chart)));
    member("signals", chartSignals.get(chart));
    out.write("\"components\":[");
    String separator = "";
    for (Series each : series.get(chart)) {
      out.write(separator + "{");
      member("statistic", each.statistic());
      member("lower", each.lower());
      member("upper", each.upper());
      out.write("\"name\":" + quoted(each.name()) + "}");
      separator = ",\n";
    }
    out.write("]}");
  }

  private void open(JsonObject members) throws IOException {
    out.write('{');
    for (Map.Entry<String, JsonElement> member : members.entrySet()) {
      out.write(quoted(member.getKey()) + ":" + member.getValue() + ",\n");
    }
  }

  private void member(String name, Spool array) throws IOException {
    out.write(quoted(name) + ":");
    array.writeTo(out);
    out.write(",\n");
  }

  private static String request(Request request) {
    return "{\"size\":" + request.size() + ",\"interval\":" + request.interval() + "}";
  }

  private static String quoted(String text) {
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return new JsonPrimitive(text).toString();
      }
    }
    return '"' + text + '"';
  }

  @Override
  public void close() throws IOException {
    for (Spool spool : spools) {
      spool.close();
    }
  }
}
