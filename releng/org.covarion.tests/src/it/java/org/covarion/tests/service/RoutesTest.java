package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.covarion.service.site.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The guards, pages and figures of the routes, and the webhook. */
class RoutesTest extends InProcess {
  private Line line;

  @BeforeEach
  void simulate() throws IOException {
    line = Line.subgroups(folder, 40, 1);
  }

  /** Sends the head of a request, and leaves the rest to the caller. */
  private Socket begin(String head) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), client.address().getPort());
    socket
        .getOutputStream()
        .write((head + "\n\n").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  private static String status(Socket socket) throws IOException {
    return new String(
            socket.getInputStream().readNBytes("HTTP/1.1 200".length()), StandardCharsets.UTF_8)
        .substring(9);
  }

  @Test
  void aTokenGuardsAllButHealth() throws IOException {
    environment.put(Site.TOKEN, "sesame");
    start(line.stream("a", ""), "");
    client.expect(200, "health", null);
    String basic =
        "Basic "
            + Base64.getEncoder().encodeToString("anyone:sesame".getBytes(StandardCharsets.UTF_8));
    for (String path :
        List.of("", "metrics", "streams", "streams/a", "streams/a/alarms", "streams/a/page")) {
      client.expect(401, path, null);
      client.expect(401, path, null, "Authorization", "Bearer sesam");
      client.expect(200, path, null, "Authorization", "Bearer sesame");
      client.expect(200, path, null, "Authorization", basic);
    }
    client.expect(401, "streams/unknown", null);
    client.expect(401, "streams/a/rows", line.csv());
    assertEquals(
        40,
        client.post("a", line.csv(), "Authorization", "Bearer sesame").get("samples").getAsInt());
  }

  @Test
  void pagesOfOtherSitesAreRefused() throws IOException {
    start(line.stream("a", ""), "");
    client.expect(403, "streams/a/rows", line.csv(), "Origin", "http://localhost:1");
    client.expect(403, "streams/a/rows", line.csv(), "Sec-Fetch-Site", "cross-site");
    try (Socket socket = begin("GET /streams/a HTTP/1.1\nHost: another.invalid")) {
      assertEquals("403", status(socket));
    }
    client.post("a", line.csv(), "Origin", "http://" + client.address().getAuthority());
  }

  @Test
  void anOversizedBodyIsRefusedUnread() throws Exception {
    start(line.stream("a", ""), ", 'quotas': {'bodyBytes': 2000}");
    try (Socket socket =
        begin("POST /streams/a/rows HTTP/1.1\nHost: localhost\nContent-Length: 9000000000")) {
      assertEquals("413", status(socket));
    }
    byte[] body = line.csv().getBytes(StandardCharsets.UTF_8);
    HttpRequest chunked =
        HttpRequest.newBuilder(client.address().resolve("streams/a/rows"))
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
            .build();
    assertEquals(
        413, Client.HTTP.send(chunked, HttpResponse.BodyHandlers.discarding()).statusCode());
    assertEquals(0, client.count("a", "rows"));
  }

  @Test
  void overloadIsRefusedWhileHealthStillAnswers() throws Exception {
    start(line.stream("a", ""), ", 'quotas': {'requests': 1}");
    try (Socket slow =
        begin(
            "POST /streams/a/rows HTTP/1.1\nHost: localhost\nExpect: 100-continue\nContent-Length: 99")) {
      assertEquals("100", status(slow));
      HttpResponse<String> answer = client.send("streams/a/rows", line.csv());
      assertEquals(429, answer.statusCode());
      assertTrue(answer.headers().firstValue("Retry-After").isPresent());
      client.expect(200, "health", null);
      slow.getOutputStream().write("x1,x2,x3\n1,2,3\n".getBytes(StandardCharsets.UTF_8));
    }
    Client.await(
        () -> "a free place", () -> client.send("streams/a", null).body().contains("\"rows\":0"));
  }

  @Test
  void whatIsNotThereIsSaidSo() throws IOException {
    start(line.stream("a", ""), "");
    for (String path :
        List.of(
            "streams/b", "streams/a/x", "streams/a/alarms/1", "streams/a/points?stage=2", "x")) {
      client.expect(404, path, null);
    }
    client.expect(405, "streams/a/rows", null);
    client.expect(400, "streams/a/alarms?after=x", null);
    assertEquals(List.of(), client.list("a", "alarms"));
  }

  @Test
  void anAlarmIsAcknowledgedOnceAndUsersTextStaysText() throws IOException {
    start(line.stream("a", ""), "");
    JsonArray signals = client.post("a", line.csv().replace("L", "<b>L")).getAsJsonArray("signals");
    String alarm = "streams/a/alarms/" + signals.get(signals.size() - 1);
    assertHas(
        client.expect(200, alarm + "/page", null), "<form", "form-action 'self'", "Diagnosis");
    client.expect(400, alarm + "/acknowledge", "{\"comment\": \" \"}");
    client.expect(
        303, alarm + "/acknowledge", "by=Ann&comment=%3Cb%3Eworn+tool", "Accept", "text/html");
    client.expect(200, alarm + "/acknowledge", "{\"by\": \"Ann\", \"comment\": \"<b>worn tool\"}");
    client.expect(409, alarm + "/acknowledge", "{\"comment\": \"nothing\"}");
    restart();
    assertEquals(
        "<b>worn tool",
        client.get(alarm).getAsJsonObject("acknowledgement").get("comment").getAsString());
    assertEquals(signals.size() - 1, client.count("a", "unacknowledged"));
    for (String path : List.of(alarm + "/page", "streams/a/page")) {
      String page = client.expect(200, path, null);
      assertHas(page, "&lt;b&gt;worn tool", "&lt;b&gt;L");
      assertFalse(page.contains("<b>L") || page.contains("<b>worn"));
    }
    assertHas(client.expect(200, "", null), "href=\"streams/a/page\"");
  }

  @Test
  void metricsCountWhatHappened() throws IOException {
    start(line.stream("Öfen-1", ""), "");
    client.post("%C3%96fen-1", line.csv());
    String metrics = client.expect(200, "metrics", null);
    assertHas(
        metrics,
        "covarion_rows_total{stream=\"Öfen-1\"} 160\n",
        "covarion_alarms_total{stream=\"Öfen-1\"} "
            + line.batch().getAsJsonArray("signals").size()
            + "\n",
        "covarion_accept_seconds_bucket{le=\"+Inf\"} 1\n");
    metrics
        .lines()
        .forEach(
            each ->
                assertTrue(
                    each.matches("# (HELP|TYPE) \\w+ .+|\\w+(\\{\\w+=\"[^\"]+\"})? [\\d.E-]+"),
                    each));
  }

  @Test
  void aWebhookGetsEveryAlarmThoughItWasDownAndTheServiceRestarted() throws IOException {
    AtomicBoolean up = new AtomicBoolean();
    List<JsonObject> taken = new CopyOnWriteArrayList<>();
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          String body =
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
          boolean takes =
              up.get()
                  && "Bearer secret".equals(exchange.getRequestHeaders().getFirst("Authorization"));
          if (takes) {
            taken.add(JsonParser.parseString(body).getAsJsonObject());
          }
          exchange.sendResponseHeaders(takes ? 204 : 500, -1);
          exchange.close();
        });
    receiver.start();
    try {
      environment.put("HOOK", "secret");
      start(
          line.stream("a", ""),
          ", 'webhooks': [{'tokenVariable': 'HOOK', 'url': 'http://127.0.0.1:"
              + receiver.getAddress().getPort()
              + "/in'}]");
      client.post("a", line.csv());
      Client.await(log::toString, () -> log.toString().contains("answered 500"));
      restart();
      up.set(true);
      Client.await(
          log::toString,
          () -> client.expect(200, "metrics", null).contains("{outlet=\"webhook 1\"} 0"));
      assertEquals(client.list("a", "alarms"), taken);
      Line.assertAlarmsOf(line.batch(), taken);
    } finally {
      receiver.stop(0);
    }
  }
}
