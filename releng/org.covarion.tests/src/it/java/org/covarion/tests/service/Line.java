package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.json.Json;
import org.covarion.tests.Command;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;

/**
 * A simulated line of three variables, whose spread rises for its last quarter.
 *
 * @param plan the file of its plan
 * @param header the first line of its table
 * @param rows the other lines
 */
record Line(Path plan, String header, List<String> rows) {
  private static final Baseline PROCESS = Naive.correlated(3);
  private static final Map<String, String> PLANS = new HashMap<>();

  /** Returns individuals, labelled by lot, under two charts with memory. */
  static Line individuals(Path folder, int count, long seed) throws IOException {
    return simulate(
        plan(folder.resolve("individuals.json"), 1, 60, "mewma", "mewmc"), "lot", count, 1, seed);
  }

  /** Returns subgroups of 4, under a chart with memory and one without. */
  static Line subgroups(Path folder, int count, long seed) throws IOException {
    return simulate(
        plan(folder.resolve("subgroups.json"), 4, 60, "t2", "mewmc"), "subgroup", count, 4, seed);
  }

  /** Writes a plan. */
  static synchronized Path plan(Path file, int n, double arl0, String... charts)
      throws IOException {
    Target target = Target.DEFAULT.withArl0(arl0).withPrecision(0.1);
    return Files.writeString(
        file,
        PLANS.computeIfAbsent(
            n + " " + arl0 + List.of(charts),
            unused -> Json.text(PlanJson.toFile(Product.plan(PROCESS, n, target, charts)))));
  }

  private static Line simulate(Path plan, String first, int count, int n, long seed) {
    List<Subgroup> samples = new ArrayList<>(Naive.samples(PROCESS, count - count / 4, n, seed));
    double[][] wider = Naive.covariance(PROCESS).scalarMultiply(3).getData();
    samples.addAll(Naive.samples(Naive.normal(PROCESS.mean(), wider), count / 4, n, ~seed));
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (double[] row : samples.get(i).rows()) {
        rows.add("L" + (i + 1) + "," + row[0] + "," + row[1] + "," + row[2]);
      }
    }
    return new Line(plan, first + "," + String.join(",", PROCESS.variables()), rows);
  }

  /** Returns some of it, by row. */
  Line part(int from, int to) {
    return new Line(plan, header, new ArrayList<>(rows.subList(from, to)));
  }

  /** Returns its table. */
  String csv() {
    return header + "\n" + String.join("\n", rows) + "\n";
  }

  /** Returns its rows as a list of objects. */
  String json() {
    String[] names = header.split(",", -1);
    return rows.stream()
        .map(row -> row.split(",", -1))
        .map(
            cells ->
                "{\"%s\": \"%s\", \"%s\": %s, \"%s\": %s, \"%s\": %s}"
                    .formatted(
                        names[0], cells[0], names[1], cells[1], names[2], cells[2], names[3],
                        cells[3]))
        .collect(Collectors.joining(",\n", "[", "]"));
  }

  /** Cuts it at random into parts of up to so many rows. */
  List<Line> cut(int longest, long seed) {
    Random random = new Random(seed);
    List<Line> parts = new ArrayList<>();
    for (int from = 0; from < rows.size(); ) {
      int to = Math.min(rows.size(), from + 1 + random.nextInt(longest));
      parts.add(part(from, to));
      from = to;
    }
    return parts;
  }

  /**
   * Returns its member of a site file's streams, with more settings, in single quotes, after
   * commas.
   */
  String stream(String name, String more) {
    return "{'name': '%s', 'plan': '%s'%s}".formatted(name, plan.getFileName(), more);
  }

  /** Returns what {@code monitor --restart --json} makes of it. */
  JsonObject batch(String... options) throws IOException {
    Path file = Files.writeString(Files.createTempFile(plan.getParent(), "batch", ".csv"), csv());
    return Command.run(
            String.join(" ", "monitor {} --plan {} --restart --json", String.join(" ", options))
                .strip(),
            file,
            plan)
        .json();
  }

  /**
   * Checks that alarms are those of a batch run, each once and in order, with the same statistics.
   */
  static void assertAlarmsOf(JsonObject batch, List<JsonObject> alarms) {
    assertEquals(batch.get("signals"), Json.array(alarms, alarm -> alarm.get("sample")));
    for (JsonObject alarm : alarms) {
      for (JsonObject chart : objects(alarm.get("charts"))) {
        JsonObject expected = named(batch.get("charts"), "chart", chart);
        for (JsonObject component : objects(chart.get("components"))) {
          JsonArray series =
              named(expected.get("components"), "name", component).getAsJsonArray("statistic");
          assertEquals(
              series.get(alarm.get("sample").getAsInt() - 1).getAsDouble(),
              component.get("statistic").getAsDouble());
        }
      }
    }
  }

  private static JsonObject named(JsonElement list, String member, JsonObject like) {
    return objects(list).stream()
        .filter(each -> each.get(member).equals(like.get(member)))
        .findFirst()
        .orElseThrow();
  }

  static List<JsonObject> objects(JsonElement list) {
    return list.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
