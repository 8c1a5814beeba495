package org.covarion.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.covarion.api.InputException;
import org.junit.jupiter.api.Test;

/** The harness finds each kind of fault in readers that are made to have it. */
class CampaignTest {
  private static final List<byte[]> SOUND =
      List.of(Mutator.utf8("{\"count\": 3, \"weight\": 0.5}"));

  private static String found(Campaign.Reader<byte[]> reader) {
    return String.join(
        "\n",
        new Campaign("faulty", 300, Duration.ofMillis(300)).failures(SOUND, Mutator::json, reader));
  }

  /** Reads a number, and refuses all else as it should. */
  private static double member(byte[] input, String name) {
    try {
      return JsonParser.parseString(new String(input, StandardCharsets.UTF_8))
          .getAsJsonObject()
          .get(name)
          .getAsDouble();
    } catch (RuntimeException e) {
      throw new InputException(name, "it is no number", "give one");
    }
  }

  private static void assertFinds(String finding, Campaign.Reader<byte[]> reader) {
    String found = found(reader);
    assertTrue(found.contains(finding), found);
  }

  @Test
  void anUncheckedIndex() {
    int[] table = new int[4];
    assertFinds("IndexOutOfBounds", (sound, input) -> table[(int) member(input, "count")]++);
  }

  @Test
  void aValueThatPoisons() {
    assertFinds(
        "poisoned",
        (sound, input) -> assertFalse(Double.isNaN(0 * member(input, "weight")), "poisoned"));
  }

  @Test
  void anErrorThatShowsJava() {
    assertFinds(
        "unclear",
        (sound, input) -> {
          throw new InputException("count", new NumberFormatException().toString(), "give one");
        });
  }

  @Test
  void memoryThatFollowsACount() {
    List<byte[]> held = new ArrayList<>(List.of(new byte[0]));
    assertFinds(
        "it allocated",
        (sound, input) -> {
          boolean first = held.get(0).length == 0;
          for (int k = 0; first && k < 300 && member(input, "count") > 1e6; k++) {
            held.set(0, new byte[1 << 20]);
          }
        });
  }

  @Test
  void aLoopThatFollowsACountOnAnotherThread() throws InterruptedException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    assertFinds(
        "it hangs",
        (sound, input) -> {
          double count = member(input, "count");
          Thread helper =
              new Thread(
                  () -> {
                    double left = count - 1e9;
                    while (left > 0 && !Thread.currentThread().isInterrupted()) {
                      left--;
                    }
                  });
          threads.addAll(List.of(Thread.currentThread(), helper));
          helper.start();
          helper.join();
        });
    for (Thread thread : threads) {
      thread.join(60_000);
      assertFalse(thread.isAlive(), thread + " outlives its campaign");
    }
  }

  @Test
  void aSoundReaderPassesAndCasesRepeat() {
    List<List<String>> runs = List.of(new ArrayList<>(), new ArrayList<>());
    for (List<String> seen : runs) {
      assertEquals(
          "",
          found(
              (sound, input) -> {
                seen.add(HexFormat.of().formatHex(input));
                member(input, "count");
              }));
    }
    assertEquals(runs.get(0), runs.get(1));
    assertTrue(Set.copyOf(runs.get(0)).size() > 100);
  }
}
