package org.covarion.service.internal.http;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.store.Standing;

/** The figures of a service, in the text format of Prometheus. */
final class Metrics {
  static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private static final double[] SECONDS = {
    0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, Double.POSITIVE_INFINITY
  };

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("rows_total", "Rows accepted.", Standing::rows),
          new Figure("samples_total", "Samples scored.", each -> each.state().samples()),
          new Figure("alarms_total", "Alarms raised.", Standing::alarms),
          new Figure("rejected_total", "Messages set aside.", Standing::rejected),
          new Figure(
              "unacknowledged_alarms",
              "Alarms that nobody has acknowledged.",
              each -> each.alarms() - each.acknowledged()),
          new Figure(
              "waiting_rows", "Rows that wait for a chart to be installed.", Standing::waiting),
          new Figure(
              "stage", "The number of the present plan.", each -> each.state().stage().number()));

  private final Plant plant;
  private final Map<Integer, LongAdder> statuses = new ConcurrentSkipListMap<>();
  private final LongAdder[] buckets =
      Stream.generate(LongAdder::new).limit(SECONDS.length).toArray(LongAdder[]::new);
  private final LongAdder nanoseconds = new LongAdder();
  private final LongAdder duplicates = new LongAdder();

  private record Figure(String name, String help, ToLongFunction<Standing> value) {}

  Metrics(Plant plant) {
    this.plant = plant;
  }

  void answered(int status) {
    statuses.computeIfAbsent(status, unused -> new LongAdder()).increment();
  }

  void accepted(long took, boolean duplicate) {
    int found = Arrays.binarySearch(SECONDS, took / 1e9);
    buckets[found < 0 ? -found - 1 : found].increment();
    nanoseconds.add(took);
    duplicates.add(duplicate ? 1 : 0);
  }

  void writeTo(Writer writer) throws IOException {
    StringBuilder out = new StringBuilder();
    for (Figure figure : FIGURES) {
      Map<String, Long> values = new LinkedHashMap<>();
      plant
          .streams()
          .forEach(
              each -> values.put(each.spec().name(), figure.value().applyAsLong(each.standing())));
      family(out, figure.name(), figure.help(), "stream", values);
    }
    family(
        out,
        "undelivered_alarms",
        "Alarms that an outlet has yet to take.",
        "outlet",
        plant.undelivered());
    family(out, "http_requests_total", "Requests answered.", "code", statuses);
    single(
        out, "http_duplicates_total", "Posted messages whose key had been seen.", duplicates.sum());
    single(out, "store_commits_total", "Transactions committed.", plant.database().commits());
    single(
        out, "store_failing", "1 if the last write failed.", plant.database().isFailing() ? 1 : 0);
    Runtime runtime = Runtime.getRuntime();
    single(out, "heap_bytes", "Java's heap in use.", runtime.totalMemory() - runtime.freeMemory());
    heading(out, "accept_seconds", "histogram", "From a posted body to its commit.");
    long count = 0;
    for (int k = 0; k < SECONDS.length; k++) {
      count += buckets[k].sum();
      line(
          out,
          "accept_seconds_bucket" + label("le", k + 1 < SECONDS.length ? SECONDS[k] : "+Inf"),
          count);
    }
    line(out, "accept_seconds_sum", nanoseconds.sum() / 1e9);
    line(out, "accept_seconds_count", count);
    writer.append(out);
  }

  private static void family(
      StringBuilder out, String name, String help, String label, Map<?, ? extends Number> values) {
    heading(out, name, typeOf(name), help);
    values.forEach((key, value) -> line(out, name + label(label, key), value));
  }

  private static void single(StringBuilder out, String name, String help, long value) {
    heading(out, name, typeOf(name), help);
    line(out, name, value);
  }

  private static String typeOf(String name) {
    return name.endsWith("_total") ? "counter" : "gauge";
  }

  private static void heading(StringBuilder out, String name, String type, String help) {
    out.append(
        "# HELP covarion_" + name + " " + help + "\n# TYPE covarion_" + name + " " + type + "\n");
  }

  private static String label(String name, Object value) {
    String escaped =
        value.toString().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return "{" + name + "=\"" + escaped + "\"}";
  }

  private static void line(StringBuilder out, String series, Number value) {
    out.append("covarion_").append(series).append(' ').append(value).append('\n');
  }
}
