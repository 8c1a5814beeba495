package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.tests.formats.Frozen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.SQLiteConfig;

/** The store: its lock, its format, a full disk, and the audit trail. */
class StoreTest extends InProcess {
  private void tamper(String... statements) throws SQLException {
    try (Connection connection =
            new SQLiteConfig()
                .createConnection("jdbc:sqlite:" + folder.resolve("store/covarion.db"));
        Statement statement = connection.createStatement()) {
      for (String each : statements) {
        statement.execute(each);
      }
    }
  }

  /** Makes a trail of a plan, some alarms and, last, an acknowledgement. */
  private void makeHistory() throws IOException {
    Line line = Line.subgroups(folder, 40, 1);
    start(line.stream("a", ""), "");
    long sample = client.post("a", line.csv()).getAsJsonArray("signals").get(0).getAsLong();
    client.expect(
        200, "streams/a/alarms/" + sample + "/acknowledge", "{\"comment\": \"worn tool\"}");
  }

  @Test
  void aSecondServiceIsRefusedAndTheFirstGoesOn() throws IOException {
    makeHistory();
    assertHas(assertThrows(InputException.class, this::open).getMessage(), "in use");
    client.post("a", "[[1, 2, 3]]");
  }

  @Test
  void aNewerFormatOrAnotherFileIsRefusedAndLeftAlone() throws Exception {
    makeHistory();
    stop();
    tamper("PRAGMA user_version = 2");
    assertHas(assertThrows(InputException.class, this::open).getMessage(), "its format is 2");
    tamper("PRAGMA application_id = 0");
    assertHas(assertThrows(InputException.class, this::open).getMessage(), "not a store");
    Path file = Files.writeString(folder.resolve("store/covarion.db"), "some other file");
    assertThrows(InputException.class, this::open);
    assertEquals("some other file", Files.readString(file));
  }

  @Test
  void aFullStoreIsAnErrorAndLosesNothing() throws Exception {
    Line line = Line.individuals(folder, 4000, 2);
    Line.plan(line.plan(), 1, 2000, "mewma");
    start(line.stream("a", ""), ", 'quotas': {'storeBytes': 262144}");
    int taken = 0;
    HttpResponse<String> answer = client.send("streams/a/rows", line.part(0, 100).csv());
    while (answer.statusCode() == 200) {
      taken += 100;
      answer = client.send("streams/a/rows", line.part(taken, taken + 100).csv());
    }
    assertEquals(507, answer.statusCode(), answer.body());
    assertEquals(taken, client.count("a", "samples"));
    // A smaller message may still fit. It must follow on from the last commit.
    taken +=
        client.send("streams/a/rows", line.part(taken, taken + 1).csv()).statusCode() == 200
            ? 1
            : 0;
    start(line.stream("a", ""), "");
    client.post("a", line.part(taken, 4000).csv());
    client.assertPointsOf(line.batch(), "streams/a/points");
    audit(0);
  }

  @Test
  void theTrailIsAChainThatAnyoneCanCheck() throws Exception {
    makeHistory();
    String previous = "0".repeat(64);
    List<String> events = new ArrayList<>();
    for (String line : audit(0, "--entries").lines().toList()) {
      String[] fields = line.split("\t", 3);
      byte[] hashed = (previous + "\n" + fields[2]).getBytes(StandardCharsets.UTF_8);
      previous = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(hashed));
      assertEquals(previous, fields[1]);
      events.add(JsonParser.parseString(fields[2]).getAsJsonObject().get("event").getAsString());
    }
    assertEquals(
        "plan " + "alarm ".repeat((int) client.count("a", "alarms")) + "acknowledgement",
        String.join(" ", events));
    assertHas(audit(0, "--json", "--head", previous), "\"intact\": true");
    assertThrows(SQLException.class, () -> tamper("DELETE FROM audit"));
    assertThrows(SQLException.class, () -> tamper("UPDATE audit SET entry = ''"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "UPDATE audit SET entry = replace(entry, 'worn', 'new') | has been altered",
        "DELETE FROM audit WHERE number = 2 | entry 2 is missing",
        "DELETE FROM audit WHERE entry LIKE '%worn%' | 'acknowledgement'",
        "DELETE FROM alarms WHERE id = 2 | 'alarm'",
        "UPDATE alarms SET sample = 999 WHERE id = 2 | 'alarm'",
        "UPDATE plans SET text = replace(text, '60', '600') | the plan"
      })
  void anyAlterationIsFound(String statement, String finding) throws Exception {
    makeHistory();
    stop();
    tamper("DROP TRIGGER audit_stays", "DROP TRIGGER audit_stays_whole", statement);
    assertHas(audit(3), finding);
  }

  @Test
  void anEndThatIsCutOffCleanlyIsFoundByANotedHead() throws Exception {
    makeHistory();
    stop();
    String head =
        JsonParser.parseString(audit(0, "--json")).getAsJsonObject().get("head").getAsString();
    tamper(
        "DROP TRIGGER audit_stays_whole",
        "DELETE FROM audit WHERE entry LIKE '%worn%'",
        "UPDATE alarms SET acknowledgement = NULL");
    assertHas(audit(3, "--head", head), "no entry has the hash");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "UPDATE audit SET entry = replace(entry, 'worn', 'torn') | alarms/12 | entry 6 of the audit",
        "UPDATE alarms SET sample = 13 WHERE sample = 12 | alarms/13 | the alarm at sample 12",
        "UPDATE alarms SET evidence = 2 WHERE sample = 41 | alarms/41/page | the stage of the alarm",
        "UPDATE plans SET text = replace(text, '20', '21') | plan | the plan",
        "UPDATE samples SET data = x'' | points | sample 21",
        "DELETE FROM samples WHERE last = 20 | points?stage=1 | sample 1",
        "DELETE FROM stages WHERE stage = 2 | points | stage 2"
      })
  void damageIsToldAndNotServed(String statement, String route, String part) throws Exception {
    FrozenStore.layOut(folder, FrozenStore.database());
    tamper("DROP TRIGGER audit_stays", statement);
    start(FrozenStore.STREAMS, "");
    assertHas(client.expect(503, "streams/a/" + route, null), part, "restore a backup");
    client.post("a", Frozen.lots(170, 176));
  }

  @Test
  void aDamagedDiagnosisIsMadeAgain() throws Exception {
    FrozenStore.layOut(folder, FrozenStore.database());
    tamper("UPDATE alarms SET diagnosis = '{\"changePoint\": ['");
    start(FrozenStore.STREAMS, "");
    assertHas(client.get("streams/a/alarms/42"), "\"changePoint\":41");
  }

  @Test
  void aFileIsNotReadTwiceForADamagedBookmark() throws Exception {
    FrozenStore.layOut(folder, FrozenStore.database());
    tamper("UPDATE files SET taken = -1");
    start(FrozenStore.STREAMS, "");
    Client.await(log::toString, () -> log.toString().contains("the place reached in gauge.csv is"));
    assertEquals(2, client.count("b", "samples"));
  }

  @Test
  void anAlarmWhoseEvidenceIsDamagedIsGivenWithoutItsDiagnosis() throws Exception {
    FrozenStore.layOut(folder, FrozenStore.database());
    tamper("UPDATE alarms SET diagnosis = NULL", "UPDATE samples SET data = x'00'");
    start(FrozenStore.STREAMS, "");
    assertHas(client.get("streams/a/alarms/42"), "\"sample\":42", "\"diagnosis\":null");
    assertHas(log, "sample 42: the store: sample");
  }
}
