package org.covarion.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.io.internal.messages.Gathering;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.scoring.Step;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;
import org.covarion.tests.Product;
import org.covarion.tests.formats.Frozen;
import org.covarion.tests.formats.InMemoryFleet;
import org.covarion.tests.formats.SavedState;
import org.junit.jupiter.api.Test;

/** What a stream saves, and the messages that it takes. */
class StreamsFuzzTest {
  @Test
  void damagedStatesAreNeverAccepted() throws IOException {
    new Campaign("damaged states", 1000)
        .run(
            SavedState.all(),
            (mutator, saved) -> mutator.bytes(saved.packed()),
            (saved, input) -> {
              StreamState.unpack(input, "a");
              assertArrayEquals(saved.packed(), input, "damage went unnoticed");
            });
  }

  /**
   * With its checksum mended, a state may hold any numbers in a chart's memory. The chart may then
   * stop, with its warning, but the stream must go on.
   */
  @Test
  void statesWithAMendedChecksum() throws IOException {
    new Campaign("resealed states", 1500)
        .run(
            SavedState.all(),
            (mutator, saved) -> mutator.resealed(saved.packed()),
            (saved, input) -> {
              StreamState state = StreamState.unpack(input, "a");
              Step step = SavedState.score(saved.plan(), state, 32, 36);
              assertFalse(step.samples().isEmpty(), "nothing was scored");
              assertDoesNotThrow(() -> StreamState.unpack(step.after().pack(), "a"));
            });
  }

  @Test
  void theEntriesOfAFleet() {
    Map<String, byte[]> sound = InMemoryFleet.frozen().entries;
    byte[] rows = Mutator.utf8(Frozen.lots(170, 176));
    new Campaign("fleet entries", 300)
        .run(
            List.of(
                "a/state/",
                "a/sample/42",
                "a/state/",
                "a/sample/30",
                "a/keys/",
                "a/slot/0",
                "a/key/monday"),
            (mutator, name) ->
                name.matches("a/s[at].*")
                    ? mutator.resealed(sound.get(name))
                    : mutator.text(sound.get(name)),
            (name, input) -> {
              InMemoryFleet fleet = new InMemoryFleet();
              fleet.entries.putAll(sound);
              fleet.put(name, input);
              fleet.take(Optional.of("wednesday"), rows);
              fleet.rejected.forEach(reason -> assertTrue(Campaign.isClear(reason), reason));
            });
  }

  @Test
  void messages() {
    PlanVersion plan = PlanVersion.read(Frozen.FOLDER.resolve("store/first.json"));
    StreamState start = StreamState.NEW.nextStage(plan);
    String row =
        "{\"subgroup\": \"L1\", \"label\": \"07:15\", \"x1\": 20.1, \"x2\": 17.2, \"x3\": null}";
    String full = row.replace("null", "14.3");
    List<String> sound =
        List.of(
            full,
            "[" + row + "," + full + "]",
            "[[20.1, 17.2, 14.3], [19.5, 16, 13]]",
            "{\"key\": \"gauge/1\", \"rows\": [" + full + "]}",
            Frozen.lots(0, 6));
    new Campaign("messages", 1500)
        .run(
            sound,
            (mutator, text) ->
                text.startsWith("s")
                    ? mutator.text(Mutator.utf8(text))
                    : mutator.json(Mutator.utf8(text)),
            (text, input) -> {
              // Limits for other sizes are not the subject here.
              Scorer scorer =
                  new Scorer(
                      Product.CATALOGUE, (whole, chart, size) -> chart, Frozen.stream(4), plan);
              Step step =
                  scorer.score(start, scorer.read(input, "the body", Optional.empty()).items());
              StreamState back =
                  assertDoesNotThrow(() -> StreamState.unpack(step.after().pack(), "a"));
              assertEquals(
                  step.after().unfinished().id(),
                  back.unfinished().id(),
                  "the subgroup's id is lost");
              scorer.score(
                  back,
                  scorer.read(Mutator.utf8(Frozen.lots(8, 12)), "more", Optional.empty()).items());
              Use.assertSound(scorer.warnings());
            });
  }

  @Test
  void aCountThatWouldOverflowIsRefused() {
    Gathering.Unfinished endless = new Gathering.Unfinished(null, "", Integer.MAX_VALUE, List.of());
    byte[] packed = new StreamState(StreamState.NEW.stage(), 0, 1, "", endless, null).pack();
    String message =
        assertThrows(InputException.class, () -> StreamState.unpack(packed, "a")).getMessage();
    assertTrue(message.contains("too large"), message);
  }
}
