package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.covarion.io.internal.json.Json;
import org.covarion.tests.Expect;
import org.covarion.tests.formats.Frozen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The {@link FrozenStore} opens whole, and its streams go on as uninterrupted ones do. */
class FrozenStoreTest extends InProcess {
  @BeforeEach
  void layOut() throws IOException {
    FrozenStore.layOut(folder, FrozenStore.database());
  }

  /** To rounding, as the store was written on another machine. */
  private void assertPointsOfBatch(String path, String plan, int from, int to) {
    List<String> lines = Frozen.lots(from, to).lines().toList();
    Line line = new Line(folder.resolve(plan), lines.get(0), lines.subList(1, lines.size()));
    JsonObject batch = assertDoesNotThrow(() -> line.batch());
    JsonObject points = client.get(path);
    assertEquals(batch.get("labels"), points.get("labels"));
    Expect.close(figures(batch), figures(points), 1e-9, path);
  }

  private static double[] figures(JsonObject points) {
    return Line.objects(points.get("charts")).stream()
        .flatMap(chart -> Line.objects(chart.get("components")).stream())
        .flatMap(each -> Stream.of("statistic", "lower", "upper").map(each::getAsJsonArray))
        .flatMap(series -> series.asList().stream())
        .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
        .toArray();
  }

  @Test
  void itsHistoryIsThereAndItsStreamsGoOn() throws IOException {
    start(FrozenStore.STREAMS, "");
    List<JsonObject> alarms = client.list("a", "alarms");
    assertEquals("[12,14,41,42]", Json.array(alarms, alarm -> alarm.get("sample")).toString());
    assertHas(alarms.get(0).get("acknowledgement"), "worn tool", "night shift");
    assertHas(alarms.get(3).get("diagnosis"), "\"changePoint\":41");
    assertTrue(
        client
            .post("a", Frozen.lots(0, 80), "Idempotency-Key", "monday")
            .get("duplicate")
            .getAsBoolean());
    client.post("a", Frozen.lots(170, 200));
    assertEquals(2, client.count("a", "stage"));
    assertPointsOfBatch("streams/a/points?stage=1", "first.json", 0, 80);
    assertPointsOfBatch("streams/a/points", "second.json", 80, 200);
    assertEquals(
        JsonParser.parseString(Frozen.text("store/first.json")),
        client.get("streams/a/plan?stage=1"));

    assertHas(client.list("b", "rejected"), "gauge.csv, line 10");
    assertHas(client.expect(200, "streams/b/rejected/1", null), "L3,worn,1,2");
    Files.writeString(
        folder.resolve("inbox/gauge.csv"),
        Frozen.lots(8, 12).split("\n", 2)[1],
        StandardOpenOption.APPEND);
    client.awaitCount("b", "samples", 3);
    assertEquals(1, client.count("b", "rejected"));
    assertPointsOfBatch("streams/b/points", "first.json", 0, 12);

    client.awaitCount("c", "samples", 2);
    assertPointsOfBatch("streams/c/points", "first.json", 0, 8);
  }

  @Test
  void aWebhookGetsJustTheAlarmsThatItHadNotTaken() throws IOException {
    List<String> keys = new CopyOnWriteArrayList<>();
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          keys.add(exchange.getRequestHeaders().getFirst("Idempotency-Key"));
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    receiver.start();
    try {
      int port = receiver.getAddress().getPort();
      start(
          FrozenStore.STREAMS,
          ", 'webhooks': [{'name': 'mes', 'url': 'http://127.0.0.1:" + port + "/'}]");
      Client.await(keys::toString, () -> keys.contains("a/42"));
      assertEquals(List.of("a/14", "a/41", "a/42"), keys.stream().distinct().toList());
    } finally {
      receiver.stop(0);
    }
  }

  @Test
  void itsAuditTrailVerifiesAndIsContinued() throws IOException {
    Client.site(folder, "'streams': [" + FrozenStore.STREAMS + "]");
    String trail = Frozen.text("store/audit.tsv");
    assertEquals(trail, audit(0, "--entries"));
    restart();
    String head = trail.lines().reduce((earlier, later) -> later).orElseThrow().split("\t")[1];
    assertHas(audit(0, "--head", head), "up to entry 10.");
  }
}
