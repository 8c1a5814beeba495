package org.covarion.tests.formats;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.covarion.service.Surroundings;
import org.covarion.service.kafka.internal.Entries;
import org.covarion.service.kafka.internal.FleetStream;
import org.covarion.service.site.PlanVersion;
import org.covarion.tests.Product;

/** Stream a of a fleet, with a map in place of Kafka's store and lists in place of its topics. */
public final class InMemoryFleet implements Entries, FleetStream.Output {
  /** The store. */
  public final Map<String, byte[]> entries = new TreeMap<>();

  /** The reasons of what was rejected. */
  public final List<String> rejected = new ArrayList<>();

  final List<JsonObject> alarms = new ArrayList<>();
  final List<String> log = new ArrayList<>();

  /** The plan of the frozen entries. */
  static final PlanVersion PLAN = PlanVersion.read(Frozen.FOLDER.resolve("store/second.json"));

  /** Returns one that has had the first 170 frozen rows, the first 80 under the key monday. */
  public static InMemoryFleet frozen() {
    InMemoryFleet fleet = new InMemoryFleet();
    JsonParser.parseString(Frozen.text("kafka.json"))
        .getAsJsonObject()
        .asMap()
        .forEach(
            (name, value) ->
                fleet.entries.put(name, Base64.getDecoder().decode(value.getAsString())));
    return fleet;
  }

  /** Gives a record to an instance that has just taken the stream over. */
  public void take(Optional<String> key, byte[] body) {
    Surroundings surroundings =
        new Surroundings(
            Product.CATALOGUE, "test", Map.of("COVARION_CACHE", "target/test-cache"), log::add);
    new FleetStream(surroundings, Frozen.stream(1), PLAN, this).take(key, body, this);
  }

  /** The same for some of the frozen rows. */
  public void take(String key, int from, int to) {
    take(Optional.of(key), Frozen.lots(from, to).getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public byte[] get(String name) {
    return entries.get(name);
  }

  @Override
  public void put(String name, byte[] value) {
    entries.compute(name, (same, old) -> value);
  }

  @Override
  public void alarm(JsonObject alarm) {
    alarms.add(alarm);
  }

  @Override
  public void reject(String reason, byte[] body) {
    rejected.add(reason);
  }
}
