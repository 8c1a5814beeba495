package org.covarion.tests.formats;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.Numbers;
import org.covarion.api.model.Point;
import org.covarion.io.internal.messages.Item;
import org.covarion.runtime.Kind;
import org.covarion.service.scoring.Scored;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.scoring.Step;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;
import org.covarion.tests.Product;

/**
 * The frozen state of a stream under one chart, rule or prefilter. A file has one on each line.
 *
 * @param plan the stream's plan
 * @param packed its state after some of the {@linkplain Frozen#LINES frozen rows}
 * @param next the {@link #figures} of the samples that followed, when it was frozen
 */
public record SavedState(PlanVersion plan, byte[] packed, double[] next) {
  /** How many samples follow. */
  static final int FOLLOWING = 8;

  /** The kinds of provider that have a memory to save. */
  static final List<Kind<?>> KINDS = List.of(Kind.CHART, Kind.RULE, Kind.PREFILTER);

  static final Path FOLDER = Frozen.FOLDER.resolve("states");

  static Path file(Kind<?> kind, String id) {
    return FOLDER.resolve(kind.noun()).resolve(id + ".jsonl");
  }

  static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(FOLDER)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Returns those of every file. */
  public static List<SavedState> all() throws IOException {
    List<SavedState> states = new ArrayList<>();
    for (Path file : files()) {
      states.addAll(read(file));
    }
    return states;
  }

  static List<SavedState> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(
            json ->
                new SavedState(
                    PlanVersion.of(json.get("plan").toString(), file.getFileName().toString()),
                    Base64.getDecoder().decode(json.get("state").getAsString()),
                    Stream.of(json.get("next").getAsString().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray()))
        .toList();
  }

  String line() {
    JsonObject json = new JsonObject();
    json.add("plan", JsonParser.parseString(plan.text()));
    json.addProperty("state", Base64.getEncoder().encodeToString(packed));
    json.addProperty(
        "next",
        Arrays.stream(next)
            .mapToObj(x -> Double.isFinite(x) ? Numbers.rounded(x, 9) : Double.toString(x))
            .collect(Collectors.joining(" ")));
    return json.toString();
  }

  /** Scores some of the frozen samples, counted from 0, with charts that have just been started. */
  public static Step score(PlanVersion plan, StreamState before, int from, int to) {
    int n = plan.plan().subgroupSize();
    List<Item> items =
        IntStream.range(from * n, to * n)
            .mapToObj(i -> new Item(null, "", Frozen.row(i, plan.variables().size())))
            .toList();
    return new Scorer(Product.CATALOGUE, Product.DESIGNER, Frozen.stream(n), plan)
        .score(before, items);
  }

  /** Returns for each sample its statistics, 1 if it signals or else 0, and any request. */
  static double[] figures(List<Scored> samples) {
    DoubleStream.Builder figures = DoubleStream.builder();
    for (Scored each : samples) {
      Point point = each.point();
      point.charts().get(0).forEach(reading -> figures.add(reading.statistic()));
      figures.add(point.signals() ? 1 : 0);
      point.next().ifPresent(next -> figures.add(next.size()).add(next.interval()));
    }
    return figures.build().toArray();
  }
}
