package org.covarion.service.internal.http;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PointSink;
import org.covarion.io.internal.documents.PointsJson;
import org.covarion.io.internal.json.Json;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.Refusal;
import org.covarion.service.internal.store.History;
import org.covarion.service.internal.store.Standing;
import org.covarion.service.scoring.StreamState;
import org.eclipse.jetty.http.HttpStatus;

/** The routes that answer with JSON and change nothing. */
final class Documents {
  private static final int PAGE = 100;

  private final Plant plant;
  private final History history;

  /** Gives up to so many of the records that follow a position, each by its own position. */
  @FunctionalInterface
  private interface Listing {
    SortedMap<Long, JsonObject> after(long position, long most);
  }

  Documents(Plant plant) {
    this.plant = plant;
    history = plant.history();
  }

  void streams(Exchange exchange) throws IOException {
    JsonObject json = new JsonObject();
    json.add("streams", Json.array(List.copyOf(plant.streams()), Documents::summary));
    exchange.send(HttpStatus.OK_200, json);
  }

  private static JsonObject summary(MonitoredStream stream) {
    Standing standing = stream.standing();
    StreamState state = standing.state();
    JsonObject json = new JsonObject();
    json.addProperty("name", stream.spec().name());
    json.addProperty("samples", state.samples());
    json.addProperty("rows", standing.rows());
    json.addProperty("unfinished", state.unfinished().seen());
    json.addProperty("waiting", standing.waiting());
    json.addProperty("alarms", standing.alarms());
    json.addProperty("unacknowledged", standing.alarms() - standing.acknowledged());
    json.addProperty("rejected", standing.rejected());
    json.addProperty("stage", state.stage().number());
    json.add("variables", Json.strings(state.stage().variables()));
    json.add("warnings", Json.strings(stream.warnings()));
    return json;
  }

  void stream(Exchange exchange, MonitoredStream stream) throws IOException {
    JsonObject json = summary(stream);
    json.add("stages", Json.array(history.stages(stream.id()), Documents::stage));
    exchange.send(HttpStatus.OK_200, json);
  }

  private static JsonObject stage(History.Stage stage) {
    JsonObject json = new JsonObject();
    json.addProperty("stage", stage.number());
    json.addProperty("first", stage.first());
    json.addProperty("plan", stage.plan());
    json.addProperty("time", stage.time());
    return json;
  }

  void alarms(Exchange exchange, MonitoredStream stream) throws IOException {
    list(
        exchange,
        "alarms",
        (position, most) -> {
          SortedMap<Long, JsonObject> page = new TreeMap<>();
          plant
              .alarms()
              .after(stream, position, most)
              .forEach(each -> page.put(each.sample(), plant.alarms().describe(each)));
          return page;
        });
  }

  void alarm(Exchange exchange, MonitoredStream stream, long sample) throws IOException {
    exchange.send(HttpStatus.OK_200, plant.alarms().describe(plant.alarms().get(stream, sample)));
  }

  void rejected(Exchange exchange, MonitoredStream stream) throws IOException {
    list(
        exchange,
        "rejected",
        (position, most) -> {
          SortedMap<Long, JsonObject> page = new TreeMap<>();
          for (History.Rejected each : history.rejected(stream.id(), position, most)) {
            JsonObject json = new JsonObject();
            json.addProperty("id", each.id());
            json.addProperty("time", each.time());
            json.addProperty("source", each.source());
            json.addProperty("reason", each.reason());
            page.put(each.id(), json);
          }
          return page;
        });
  }

  void rejectedBody(Exchange exchange, MonitoredStream stream, long id) throws IOException {
    byte[] body =
        history
            .rejectedBody(stream.id(), id)
            .orElseThrow(
                () -> new Refusal(HttpStatus.NOT_FOUND_404, "no message " + id + " was set aside"));
    exchange.send(HttpStatus.OK_200, "application/octet-stream", body);
  }

  /** Writes a list of any length, a page at a time. */
  private static void list(Exchange exchange, String name, Listing listing) throws IOException {
    long after = exchange.parameter("after", 0);
    long limit = exchange.parameter("limit", Long.MAX_VALUE);
    exchange.stream(
        Exchange.JSON,
        out -> {
          out.write("{\"" + name + "\":[");
          long count = 0;
          SortedMap<Long, JsonObject> page = listing.after(after, Math.min(PAGE, limit));
          while (!page.isEmpty()) {
            for (JsonObject each : page.values()) {
              out.write((count++ == 0 ? "\n" : ",\n") + each);
            }
            page = listing.after(page.lastKey(), Math.min(PAGE, limit - count));
          }
          out.write("]}\n");
        });
  }

  void points(Exchange exchange, MonitoredStream stream) throws IOException {
    Span span = Span.of(exchange, stream, history);
    Plan plan = history.plan(span.stage());
    JsonObject head = new JsonObject();
    head.addProperty("stage", span.stage().number());
    head.addProperty("first", span.first());
    head.add("variables", Json.strings(plan.baseline().variables()));
    List<ChartHeading> headings = plan.charts().stream().map(PlannedChart::heading).toList();
    exchange.stream(
        Exchange.JSON,
        out -> {
          try (PointSink sink = new PointsJson(out, head, headings)) {
            span.feed(history.samples(stream.id()), sink);
            sink.finish(stream.warnings());
          }
        });
  }

  void plan(Exchange exchange, MonitoredStream stream) throws IOException {
    String text = history.planText(Span.of(exchange, stream, history).stage());
    exchange.send(HttpStatus.OK_200, Exchange.JSON, text.getBytes(StandardCharsets.UTF_8));
  }
}
