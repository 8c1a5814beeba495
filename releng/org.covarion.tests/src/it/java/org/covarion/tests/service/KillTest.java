package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.tests.Product;
import org.covarion.tests.Unpacked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packed product, killed again and again while senders keep at it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher.")
class KillTest {
  private static final int KILLS = Product.FULL_EFFORT ? 50 : 3;
  private static final int STREAMS = 4;

  /** The most messages that are acknowledged in one life before its kill is set off. */
  private static final int LONGEST_LIFE = 60;

  @TempDir static Path folder;
  private static Unpacked product;

  private final AtomicInteger acknowledged = new AtomicInteger();
  private final AtomicInteger resent = new AtomicInteger();

  /** Keeps the senders from finishing before the last kill, however fast the machine. */
  private final Semaphore allowance = new Semaphore(0);

  private volatile Client client;

  @BeforeAll
  static void unpack() throws IOException {
    product = Unpacked.shared(folder);
  }

  @Test
  void noAcknowledgedRowIsLostOrCountedTwice() throws Exception {
    Random random = new Random(50);
    int rows = 4 * (KILLS + 1) * 2 * LONGEST_LIFE / STREAMS;
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < STREAMS; k++) {
      lines.add(
          k % 2 == 0 ? Line.individuals(folder, rows, k) : Line.subgroups(folder, rows / 4, k));
    }
    Line gauge = Line.subgroups(folder, 5 * (KILLS + 1), STREAMS);
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("in")).resolve("gauge.csv"),
            gauge.header() + "\n");
    String streams =
        IntStream.range(0, STREAMS)
            .mapToObj(k -> lines.get(k).stream("s" + k, ""))
            .collect(Collectors.joining(","));
    Client.site(
        folder, "'streams': [" + streams + "," + gauge.stream("gauge", ", 'folder': 'in'") + "]");
    ExecutorService senders = Executors.newCachedThreadPool();
    List<Future<?>> sending = new ArrayList<>();
    try {
      for (int life = 0; life <= KILLS; life++) {
        try (Launched service = Launched.serve(product)) {
          client = service.client();
          for (int k = sending.size(); k < STREAMS; k++) {
            int stream = k;
            sending.add(senders.submit(() -> send("s" + stream, lines.get(stream).cut(7, stream))));
          }
          Files.write(
              file, gauge.rows().subList(20 * life, 20 * life + 20), StandardOpenOption.APPEND);
          if (life < KILLS) {
            letRun(1 + random.nextInt(LONGEST_LIFE), sending);
          } else {
            finish(lines, gauge, sending);
          }
        }
      }
    } finally {
      senders.shutdownNow();
    }
    assertTrue(product.run(0, "audit", "site.json").contains("intact"));
    System.out.printf(
        "%d kills, %d messages, %d of them committed but never acknowledged%n",
        KILLS, acknowledged.get(), resent.get());
  }

  /** Returns as soon as so many more messages are acknowledged, while others are on their way. */
  private void letRun(int messages, List<Future<?>> sending) throws Exception {
    int goal = acknowledged.get() + messages;
    allowance.drainPermits();
    allowance.release(messages + LONGEST_LIFE / 2);
    synchronized (acknowledged) {
      while (acknowledged.get() < goal) {
        acknowledged.wait(100);
        for (Future<?> each : sending) {
          if (each.isDone()) {
            each.get();
          }
        }
      }
    }
  }

  private void finish(List<Line> lines, Line gauge, List<Future<?>> sending) throws Exception {
    allowance.release(Integer.MAX_VALUE / 2);
    assertTrue(product.run(2, "serve", "site.json").contains("in use by another process"));
    for (int k = 0; k < STREAMS; k++) {
      sending.get(k).get();
      client.assertSameAs(lines.get(k).batch(), "s" + k);
    }
    client.awaitCount("gauge", "rows", gauge.rows().size());
    client.assertSameAs(gauge.batch(), "gauge");
  }

  /** Sends each message until it is acknowledged, and never again. */
  private Void send(String stream, List<Line> messages) throws InterruptedException {
    for (int k = 0; k < messages.size(); k++) {
      allowance.acquire();
      String body = messages.get(k).csv();
      String key = "m" + k;
      Client.await(() -> stream + " " + key, () -> tryOnce(stream, body, key));
      synchronized (acknowledged) {
        acknowledged.incrementAndGet();
        acknowledged.notifyAll();
      }
    }
    return null;
  }

  private boolean tryOnce(String stream, String body, String key) throws InterruptedException {
    try {
      HttpResponse<String> answer =
          client.send("streams/" + stream + "/rows", body, "Idempotency-Key", key);
      assertEquals(200, answer.statusCode(), answer.body());
      resent.addAndGet(answer.body().contains("\"duplicate\":true") ? 1 : 0);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
