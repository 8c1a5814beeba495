package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** The routes of a service, from outside. */
record Client(URI address) {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Far more than anything takes, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  /** Waits for something to be so. */
  static void await(Supplier<String> what, Callable<Boolean> condition) {
    long start = System.nanoTime();
    while (!assertDoesNotThrow(condition::call)) {
      assertTrue(
          System.nanoTime() - start < PATIENCE.toNanos(), () -> "still waiting: " + what.get());
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  /** Returns a port of loopback that was free just now. */
  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Writes a site file, from members in single quotes. It listens on any free port of loopback. */
  static Path site(Path folder, String members) throws IOException {
    return Files.writeString(
        folder.resolve("site.json"),
        ("{'format': 1, 'listen': '127.0.0.1:0', " + members + "}").replace('\'', '"'));
  }

  /** Posts a body, or with null asks, with headers as names and values in turn. */
  HttpResponse<String> send(String path, String body, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
    for (int k = 0; k < headers.length; k += 2) {
      request.header(headers[k], headers[k + 1]);
    }
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** The same, for an answer that must have a status. */
  String expect(int status, String path, String body, String... headers) {
    HttpResponse<String> response = assertDoesNotThrow(() -> send(path, body, headers));
    assertEquals(status, response.statusCode(), response.body());
    return response.body();
  }

  JsonObject get(String path) {
    return JsonParser.parseString(expect(200, path, null)).getAsJsonObject();
  }

  JsonObject post(String stream, String body, String... headers) {
    return JsonParser.parseString(expect(200, "streams/" + stream + "/rows", body, headers))
        .getAsJsonObject();
  }

  long count(String stream, String member) {
    return get("streams/" + stream).get(member).getAsLong();
  }

  void awaitCount(String stream, String member, long count) {
    await(
        () -> count + " " + member + " in " + get("streams/" + stream),
        () -> count(stream, member) >= count);
    assertEquals(count, count(stream, member));
  }

  List<JsonObject> list(String stream, String what) {
    return Line.objects(get("streams/" + stream + "/" + what).get(what));
  }

  /** Checks that a stream has just the points of a batch run, digit for digit. */
  void assertPointsOf(JsonObject batch, String path) {
    JsonObject points = get(path);
    for (String member : List.of("sizes", "charts")) {
      assertEquals(batch.get(member).toString(), points.get(member).toString(), member);
    }
  }

  /** The same, and just its alarms, of which there must be some. */
  void assertSameAs(JsonObject batch, String stream) {
    assertFalse(batch.getAsJsonArray("signals").isEmpty());
    assertPointsOf(batch, "streams/" + stream + "/points");
    Line.assertAlarmsOf(batch, list(stream, "alarms"));
  }
}
