package org.covarion.io.internal.documents;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.model.PlannedChart;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.json.Node;

/**
 * What a chart found by simulation, in a plan file. Only the chart knows what the numbers mean, so
 * a checksum ties them to the settings that they were found for.
 */
final class KeptConstants {
  private KeptConstants() {}

  /** Adds the members to the entry of a chart for samples of n rows and p variables. */
  static void write(PlannedChart chart, int n, int p, JsonObject entry) {
    if (!chart.constants().isEmpty()) {
      JsonObject constants = new JsonObject();
      chart.constants().forEach((name, values) -> constants.add(name, toJson(values)));
      entry.add("constants", constants);
      entry.addProperty("checksum", checksum(chart, n, p));
    }
  }

  /** A chart may keep numbers that JSON has no word for. Those are written as text. */
  private static JsonArray toJson(double[] values) {
    return Json.array(
        Arrays.stream(values).boxed().toList(),
        value -> Double.isFinite(value) ? Json.number(value) : new JsonPrimitive(value.toString()));
  }

  /** Reads the constants of an entry. */
  static Map<String, double[]> read(Node entry) {
    return entry.find("constants").map(all -> all.members(KeptConstants::numbers)).orElse(Map.of());
  }

  private static double[] numbers(Node list) {
    return list.list(Node::anyNumber).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Checks a chart against the entry that it was read from. */
  static void check(PlannedChart chart, int n, int p, Node entry) {
    if (entry.find("checksum").isEmpty() && chart.constants().isEmpty()) {
      return;
    }
    if (!entry.find("checksum").map(Node::text).equals(Optional.of(checksum(chart, n, p)))) {
      throw entry.fault(
          "its simulated constants, or the settings that they were found for, have been altered",
          "design the plan again");
    }
  }

  private static String checksum(PlannedChart chart, int n, int p) {
    StringJoiner words = new StringJoiner(" ").add("" + n).add("" + p);
    for (Spec spec : Stream.concat(Stream.of(chart.chart()), chart.rule().stream()).toList()) {
      words.add(spec.id());
      for (Map.Entry<String, String> argument : new TreeMap<>(spec.arguments()).entrySet()) {
        OptionalDouble number = Numbers.parse(argument.getValue());
        words.add(argument.getKey());
        words.add(number.isPresent() ? bits(number.getAsDouble()) : argument.getValue());
      }
    }
    chart
        .constants()
        .forEach(
            (name, values) -> {
              words.add(name);
              Arrays.stream(values).forEach(value -> words.add(bits(value)));
            });
    CRC32C sum = new CRC32C();
    sum.update(words.toString().getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  /** Adding zero takes the sign off a negative zero, as the file does. */
  private static String bits(double value) {
    return HexFormat.of().toHexDigits(Double.doubleToLongBits(value + 0.0));
  }
}
