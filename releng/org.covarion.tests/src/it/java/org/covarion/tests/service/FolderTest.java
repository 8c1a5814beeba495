package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as gauges write them. */
class FolderTest extends InProcess {
  private static final int NEVER = 3600;

  private Line line;
  private Path inbox;

  @BeforeEach
  void simulate() throws IOException {
    line = Line.subgroups(folder, 40, 1);
    inbox = Files.createDirectory(folder.resolve("in"));
  }

  private void watch(double settleSeconds) throws IOException {
    start(line.stream("a", ", 'folder': 'in', 'settleSeconds': " + settleSeconds), "");
  }

  private void append(String file, byte[] bytes) throws IOException {
    Files.write(inbox.resolve(file), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private void append(String file, String text) throws IOException {
    append(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private void assertWholeLine() throws IOException {
    client.awaitCount("a", "rows", line.rows().size());
    client.assertSameAs(line.batch(), "a");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "x-UTF-16LE-BOM, true"})
  void aFileThatGrowsByOddPiecesIsReadByWholeLines(String encoding, boolean windows)
      throws IOException {
    Charset charset = Charset.forName(encoding);
    String text = ("Gauge 7\n\n" + line.csv()).replace("\n", windows ? "\r\n" : "\n");
    byte[] bytes = text.getBytes(charset);
    watch(NEVER);
    int from = 0;
    // The cuts fall in the header, in a number, and just before the last byte of a line.
    int lineEnd = text.substring(0, text.indexOf("L20,")).getBytes(charset).length - 1;
    for (int to : new int[] {31, bytes.length / 4 + 1, lineEnd, bytes.length}) {
      append("log.csv", Arrays.copyOfRange(bytes, from, to));
      from = to;
      long ends =
          new String(bytes, 0, to, charset)
              .chars()
              .filter(c -> c == (windows ? '\r' : '\n'))
              .count();
      client.awaitCount("a", "rows", Math.max(0, ends - 3));
      restart();
    }
    assertWholeLine();
    assertEquals(0, client.count("a", "rejected"));
  }

  @Test
  void droppedFilesAreReadOldestFirstAndOthersAreIgnored() throws IOException {
    append("z.csv", line.part(0, 50).csv().strip());
    append("m.json", line.part(50, 90).json());
    append("a.TSV", line.part(90, 160).csv().replace(',', '\t'));
    append("next.csv.part", line.csv());
    append(".hidden.csv", line.csv());
    long time = 0;
    for (String name : List.of("z.csv", "m.json", "a.TSV")) {
      Files.setLastModifiedTime(inbox.resolve(name), FileTime.fromMillis(time += 1000));
    }
    watch(0.3);
    assertWholeLine();
  }

  @Test
  void aFileThatIsRotatedRewrittenOrReplacedCountsEachRowOnce() throws IOException {
    append("log.csv", line.part(0, 30).csv());
    watch(NEVER);
    client.awaitCount("a", "rows", 30);
    Files.move(inbox.resolve("log.csv"), inbox.resolve("log-1.csv"));
    append("log.csv", line.part(30, 60).csv());
    client.awaitCount("a", "rows", 60);
    Files.writeString(inbox.resolve("log.csv"), line.part(30, 40).csv());
    restart();
    Files.writeString(inbox.resolve("log.csv"), line.part(30, 130).csv());
    client.awaitCount("a", "rows", 130);
    Files.writeString(inbox.resolve("log.csv"), line.part(130, 160).csv());
    assertWholeLine();
  }

  @Test
  void badLinesAndFilesAreSetAsideAndBlockNothing() throws IOException {
    append("1.csv", "some,other\n1,2\n");
    append("2.json", "[[1, 2, 3], [4");
    Line spoilt = line.part(0, 160);
    spoilt.rows().addAll(100, List.of("L26,1,error 7,3", "", "Total,1,2,3"));
    spoilt.rows().add(0, "L1,1");
    append("3.csv", spoilt.csv());
    watch(0);
    assertWholeLine();
    List<JsonObject> rejected = client.list("a", "rejected");
    assertEquals(4, rejected.size(), rejected.toString());
    assertHas(
        rejected, "1.csv", "no column", "2.json", "3.csv, line 2:", "3.csv, line 103, column");
    assertEquals(
        line.header() + "\nL26,1,error 7,3\n", client.expect(200, "streams/a/rejected/4", null));
  }

  @Test
  void aLineThatGoesOnAfterItWasTakenIsReported() throws IOException {
    append("log.csv", "x1,x2,x3\n1,2,3");
    watch(0);
    client.awaitCount("a", "rows", 1);
    append("log.csv", ".5\n4,5,6\n");
    client.awaitCount("a", "rows", 2);
    assertHas(client.list("a", "rejected"), "line 2: it went on", "settleSeconds");
  }

  @Test
  void aFileLongerThanAMessageIsReadInPiecesOnceItsFolderIsThere() throws IOException {
    Path aside = Files.move(inbox, folder.resolve("aside"));
    Files.writeString(aside.resolve("long.csv"), line.csv());
    start(line.stream("a", ", 'folder': 'in'"), ", 'quotas': {'bodyBytes': 1024}");
    Client.await(log::toString, () -> client.get("streams/a").toString().contains("is not there"));
    Files.move(aside, inbox);
    assertWholeLine();
  }
}
