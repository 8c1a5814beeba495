package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.covarion.api.InputException;
import org.covarion.tests.Command;
import org.covarion.tests.formats.Frozen;
import org.covarion.tests.fuzz.Campaign;
import org.covarion.tests.fuzz.Mutator;
import org.junit.jupiter.api.Test;
import org.sqlite.SQLiteConfig;

/** A running service of this process, with spoilt requests, dropped files and stores. */
class ServiceFuzzTest extends InProcess {
  private static final List<String> ROUTES =
      List.of(
          "/streams/a",
          "/streams/a/alarms?after=12&limit=2",
          "/streams/a/alarms/14",
          "/streams/a/points?stage=1&from=3&to=9",
          "/streams/a/points",
          "/streams/a/plan?stage=1",
          "/streams/a/page?stage=1&to=14",
          "/streams/a/alarms/12/page",
          "/streams/b/rejected?after=0&limit=5",
          "/streams/b/rejected/1",
          "/metrics");

  /** Only the path and the query are taken from the text, so it goes to this service alone. */
  private int send(String route, String body) throws Exception {
    String[] parts = route.split("\\?", 2);
    URI own = client.address();
    String path = "/" + parts[0].replaceFirst("^/+", "");
    URI target =
        new URI(
            "http",
            null,
            own.getHost(),
            own.getPort(),
            path,
            parts.length > 1 ? parts[1] : null,
            null);
    HttpResponse<String> answer = client.send(target.toASCIIString(), body);
    return answer.statusCode();
  }

  /** The request before may have ended the connection, and Java's client repeats only a GET. */
  private int acknowledge(String body) throws Exception {
    String route = "/streams/a/alarms/12/acknowledge";
    try {
      return send(route, body);
    } catch (IOException e) {
      return send(route, body);
    }
  }

  private void assertNoFault() {
    List<String> lines = List.copyOf(log);
    log.clear();
    for (int k = 0; k < lines.size(); k++) {
      String context =
          String.join(
              " ",
              lines.subList(k, Math.min(lines.size(), k + 12)).stream()
                  .filter(each -> each.contains("org.covarion"))
                  .limit(2)
                  .toList());
      assertFalse(
          lines
              .get(k)
              .matches(
                  "(?s).*(fault in Covarion|Exception|Cannot invoke|No value present|out of bounds).*"),
          context + lines.get(k));
    }
  }

  private static void refuseUnless200(int status) {
    if (status != 200) {
      throw new InputException("the request", "the answer is " + status, "see its body");
    }
  }

  @Test
  void requests() throws IOException {
    FrozenStore.layOut(folder, FrozenStore.database());
    start(FrozenStore.STREAMS, "");
    List<String> sound = new ArrayList<>(ROUTES);
    sound.addAll(
        List.of(
            "{\"comment\": \"worn tool\", \"by\": \"night shift\"}",
            "comment=worn%20tool&by=night+shift"));
    new Campaign("requests", 200)
        .run(
            sound,
            (mutator, text) ->
                text.startsWith("{")
                    ? mutator.json(Mutator.utf8(text))
                    : mutator.text(Mutator.utf8(text)),
            (text, input) -> {
              String spoilt = new String(input, StandardCharsets.UTF_8);
              int status = text.startsWith("/") ? send(spoilt, null) : acknowledge(spoilt);
              assertNoFault();
              assertTrue(status < 500, "the answer is " + status);
              refuseUnless200(status);
            });
  }

  /** Each file is followed by a sound row, which must be reached. */
  @Test
  void droppedFiles() throws Exception {
    FrozenStore.layOut(folder, new byte[0]);
    Files.delete(folder.resolve("inbox/gauge.csv"));
    start(
        "{'name': 'b', 'plan': 'first.json', 'folder': 'inbox', 'settleSeconds': 0, 'subgroupSize': 4}",
        "");
    String table = "# gauge 3\r\n" + String.join("\r\n", Frozen.LINES.subList(0, 5));
    List<byte[]> sound =
        List.of(
            Mutator.utf8(table),
            table.getBytes(StandardCharsets.UTF_16),
            Mutator.utf8("[[20, 17, 14]]"));
    Path inbox = folder.resolve("inbox");
    AtomicInteger count = new AtomicInteger();
    new Campaign("dropped files", 60)
        .runForgiving(
            sound,
            Mutator::text,
            (bytes, input) ->
                drop(inbox.resolve("%09d.csv".formatted(count.getAndIncrement())), input));
    drop(inbox.resolve("last.csv"), Mutator.utf8("x1,x2,x3\n1,2,3\nlast,2,3\n"));
    Client.await(
        log::toString, () -> log.stream().anyMatch(line -> line.contains("last.csv, line 3")));
    assertTrue(client.count("b", "rows") > 1 && client.count("b", "rejected") > 1);
    assertNoFault();
  }

  private void drop(Path file, byte[] content) throws IOException {
    Files.move(Files.write(folder.resolve("draft"), content), file);
  }

  /** Returns the frozen store with one cell changed, or its row gone. */
  private byte[] withSpoiltCell(Mutator mutator, String table) throws IOException, SQLException {
    Path file = Files.write(folder.resolve("draft.db"), FrozenStore.database());
    try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement sql = connection.createStatement()) {
      sql.execute("PRAGMA synchronous = OFF");
      sql.execute("DROP TRIGGER audit_stays");
      sql.execute("DROP TRIGGER audit_stays_whole");
      String column =
          (String) mutator.any(cells(sql, "SELECT name FROM pragma_table_info('" + table + "')"));
      Object old = mutator.any(cells(sql, "SELECT " + column + " FROM " + table));
      Object spoilt =
          old instanceof byte[] bytes
              ? mutator.bytes(bytes)
              : new String(mutator.text(Mutator.utf8(String.valueOf(old))), StandardCharsets.UTF_8);
      String change =
          mutator.any(
              List.of(
                  "DELETE FROM %s",
                  "UPDATE OR IGNORE %s SET %s = ?1", "UPDATE OR REPLACE %s SET %s = ?1"));
      try (PreparedStatement update =
          connection.prepareStatement(
              change.formatted(table, column) + " WHERE " + column + " IS ?2")) {
        update.setObject(
            1,
            column.matches("id|number") && old instanceof Integer id ? (Object) (id ^ 64) : spoilt);
        update.setObject(2, old);
        update.execute();
      } catch (SQLException e) {
        // A key takes no text, so the store stays as it is.
      }
    }
    return Files.readAllBytes(file);
  }

  private static List<Object> cells(Statement sql, String query) throws SQLException {
    List<Object> cells = new ArrayList<>();
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        cells.add(rows.getObject(1));
      }
    }
    return cells;
  }

  /** SQLite keeps no checksum of its own, so a flipped bit can reach any cell. */
  @Test
  void stores() throws IOException {
    Client.site(folder, "'streams': [" + FrozenStore.STREAMS + "]");
    byte[] database = FrozenStore.database();
    new Campaign("stores", 12)
        .run(
            List.of(
                "alarms",
                "",
                "audit",
                "samples",
                "stages",
                "plans",
                "streams",
                "alarms",
                "",
                "waiting",
                "files",
                "rejected"),
            (mutator, table) ->
                table.isEmpty()
                    ? mutator.bits(database)
                    : assertDoesNotThrow(() -> withSpoiltCell(mutator, table)),
            (sound, input) -> {
              FrozenStore.layOut(folder, input);
              Set<Integer> statuses = new TreeSet<>();
              try {
                assertAuditEnds();
                restart();
                statuses.add(send("/streams/a/rows", Frozen.lots(170, 176)));
                for (String route : ROUTES) {
                  statuses.add(sendOrBeCutOff(route));
                }
              } finally {
                stop();
              }
              assertNoFault();
              refuseUnless200(Collections.max(statuses));
            });
  }

  private void assertAuditEnds() {
    Command audit = auditWith();
    assertTrue(
        audit.exit() != 1,
        audit.err().lines().filter(each -> each.contains("covarion")).limit(2).toList()
            + audit.err());
  }

  /** An answer that meets the damage halfway is cut off. */
  private int sendOrBeCutOff(String route) throws Exception {
    try {
      return send(route, null);
    } catch (IOException e) {
      return 503;
    }
  }
}
