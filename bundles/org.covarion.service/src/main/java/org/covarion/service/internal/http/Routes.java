package org.covarion.service.internal.http;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covarion.api.InputException;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.json.JsonFiles;
import org.covarion.io.internal.json.Node;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.Refusal;
import org.covarion.service.site.PlanVersion;
import org.eclipse.jetty.http.HttpStatus;

/** Finds what a request asks for, and does whatever changes a stream. */
final class Routes {
  private static final Pattern STREAM = Pattern.compile("/streams/([^/]+)(/.*)?");
  private static final int LONGEST_QUEUE = 128;
  private static final int LONGEST_COMMENT = 4000;

  private final Plant plant;
  private final Metrics metrics;
  private final Documents documents;
  private final Pages pages;
  private final List<Route> routes;

  @FunctionalInterface
  private interface Action {
    /** The number is the one in the path, if it has any. */
    void perform(Exchange exchange, MonitoredStream stream, long number) throws IOException;
  }

  private record Route(String method, Pattern path, Action action) {
    Route(String method, String path, Action action) {
      this(method, Pattern.compile(path.replace("#", "(\\d{1,18})")), action);
    }
  }

  Routes(Plant plant, Metrics metrics) {
    this.plant = plant;
    this.metrics = metrics;
    documents = new Documents(plant);
    pages = new Pages(plant);
    routes =
        List.of(
            new Route("POST", "/rows", (exchange, stream, none) -> rows(exchange, stream)),
            new Route("GET", "/?", (exchange, stream, none) -> documents.stream(exchange, stream)),
            new Route(
                "GET", "/alarms", (exchange, stream, none) -> documents.alarms(exchange, stream)),
            new Route("GET", "/alarms/#", documents::alarm),
            new Route("POST", "/alarms/#/acknowledge", this::acknowledge),
            new Route("GET", "/alarms/#/page", pages::alarm),
            new Route(
                "GET", "/points", (exchange, stream, none) -> documents.points(exchange, stream)),
            new Route("GET", "/plan", (exchange, stream, none) -> documents.plan(exchange, stream)),
            new Route("POST", "/reload", (exchange, stream, none) -> reload(exchange, stream)),
            new Route(
                "GET",
                "/rejected",
                (exchange, stream, none) -> documents.rejected(exchange, stream)),
            new Route("GET", "/rejected/#", documents::rejectedBody),
            new Route("GET", "/page", (exchange, stream, none) -> pages.stream(exchange, stream)));
  }

  void answer(Exchange exchange) throws IOException {
    Matcher path = STREAM.matcher(exchange.path());
    if (path.matches()) {
      MonitoredStream stream =
          plant.stream(path.group(1))
              .orElseThrow(
                  () ->
                      new Refusal(
                          HttpStatus.NOT_FOUND_404, "there is no stream named " + path.group(1)));
      answer(exchange, stream, Objects.requireNonNullElse(path.group(2), ""));
      return;
    }
    switch (exchange.path()) {
      case "/" -> pages.site(allow(exchange, "GET"));
      case "/streams" -> documents.streams(allow(exchange, "GET"));
      case "/metrics" -> allow(exchange, "GET").stream(Metrics.TYPE, metrics::writeTo);
      default -> throw unknown(exchange);
    }
  }

  private void answer(Exchange exchange, MonitoredStream stream, String rest) throws IOException {
    for (Route route : routes) {
      Matcher path = route.path().matcher(rest);
      if (path.matches()) {
        long number = path.groupCount() > 0 ? Long.parseLong(path.group(1)) : 0;
        route.action().perform(allow(exchange, route.method()), stream, number);
        return;
      }
    }
    throw unknown(exchange);
  }

  private static Exchange allow(Exchange exchange, String method) {
    if (!exchange.method().equals(method)) {
      exchange.addHeader("Allow", method);
      throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "use " + method + " here");
    }
    return exchange;
  }

  private static Refusal unknown(Exchange exchange) {
    return new Refusal(HttpStatus.NOT_FOUND_404, "there is nothing at " + exchange.path());
  }

  private void rows(Exchange exchange, MonitoredStream stream) throws IOException {
    // One stream that is held up must not take every place from the others.
    if (stream.queue() >= LONGEST_QUEUE) {
      throw Exchange.overloaded();
    }
    byte[] body = exchange.body();
    long start = System.nanoTime();
    MonitoredStream.Receipt receipt =
        stream.accept("the body", exchange.header("Idempotency-Key"), body, sql -> {});
    metrics.accepted(System.nanoTime() - start, receipt.duplicate());
    JsonObject json = new JsonObject();
    json.addProperty("accepted", receipt.rows());
    json.addProperty("duplicate", receipt.duplicate());
    json.addProperty("samples", receipt.after().state().samples());
    json.addProperty("waiting", receipt.after().waiting());
    json.add("signals", Json.array(receipt.signals(), JsonPrimitive::new));
    json.add("warnings", Json.strings(receipt.warnings()));
    exchange.send(HttpStatus.OK_200, json);
  }

  private void acknowledge(Exchange exchange, MonitoredStream stream, long sample)
      throws IOException {
    byte[] body = exchange.body();
    String text = new String(body, StandardCharsets.UTF_8);
    Map<String, String> fields =
        text.stripLeading().startsWith("{")
            ? JsonFiles.read(
                body, "the body", "message", node -> node.only("comment", "by").members(Node::text))
            : Exchange.fields(text);
    String comment = fields.getOrDefault("comment", "").strip();
    String by = fields.getOrDefault("by", "").strip();
    if (comment.isEmpty() || comment.length() + by.length() > LONGEST_COMMENT) {
      throw new InputException(
          "comment",
          "it is missing or too long",
          "send {\"comment\": \"what was found\"}, in up to " + LONGEST_COMMENT + " characters");
    }
    JsonObject alarm = stream.acknowledge(sample, by, comment);
    if (exchange.header("Accept").orElse("").contains("text/html")) {
      exchange.addHeader("Location", "page");
      exchange.send(HttpStatus.SEE_OTHER_303, alarm);
    } else {
      exchange.send(HttpStatus.OK_200, alarm);
    }
  }

  private void reload(Exchange exchange, MonitoredStream stream) throws IOException {
    PlanVersion plan = PlanVersion.read(stream.spec().planFile());
    JsonObject json = new JsonObject();
    json.addProperty("changed", stream.follow(plan));
    json.addProperty("stage", stream.standing().state().stage().number());
    json.add("warnings", Json.strings(plant.surroundings().review(plan.plan())));
    exchange.send(HttpStatus.OK_200, json);
  }
}
