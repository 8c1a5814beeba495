package org.covarion.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.json.Json;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.service.Foreground;
import org.covarion.service.Service;
import org.covarion.service.Surroundings;
import org.covarion.service.site.Site;
import org.sqlite.SQLiteConfig;

/**
 * Posts simulated rows of 10 variables to 1,000 streams, and inserts the same rows into a bare
 * table of SQLite with the same durability. The service's time includes HTTP, CSV, keys, two charts
 * with memory, alarms and the audit trail, and the senders' own work. The bare rows are numbers
 * already.
 */
public final class ServiceBenchmark {
  private static final int STREAMS = 1000;
  private static final int VARIABLES = 10;
  private static final int SENDERS = 50;
  private static final int ROUNDS = 5;

  /** Messages are drawn from so many. It is prime, so that no stream soon sees one again. */
  private static final int POOL = 2003;

  private final Path folder;
  private final int size;
  private final double[][][] rows;
  private final byte[][] bodies = new byte[POOL][];
  private long sent;

  private record Timing(double rowsPerSecond, double p99Milliseconds) {}

  private ServiceBenchmark(Path folder, int size) {
    this.folder = folder;
    this.size = size;
    rows = new double[POOL][size][VARIABLES];
    Random random = new Random(size);
    for (int k = 0; k < POOL; k++) {
      StringBuilder text =
          new StringBuilder(String.join(",", Baseline.standard(VARIABLES).variables()));
      for (double[] row : rows[k]) {
        Arrays.setAll(row, j -> Math.rint(1e5 * random.nextGaussian()) / 1e5);
        text.append(
            Arrays.stream(row)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", "\n", "")));
      }
      bodies[k] = text.toString().getBytes(StandardCharsets.UTF_8);
    }
  }

  /**
   * Takes an empty folder on the disk to be measured, and then the rows in a message for each
   * trial.
   */
  public static void main(String[] args) throws Exception {
    Catalogue catalogue = Catalogue.onClassPath(ServiceBenchmark.class.getClassLoader());
    Surroundings surroundings =
        new Surroundings(catalogue, "benchmark", Map.of(), System.err::println);
    Foreground.redirectLibraries(surroundings.log());
    List<ChartChoice> charts =
        Stream.of("mewma", "mewmc").map(id -> ChartChoice.of(catalogue, Spec.parse(id))).toList();
    Plan plan =
        new Designer(catalogue, Resources.standard())
            .design(Baseline.standard(VARIABLES), 1, charts, Target.DEFAULT.withPrecision(0.05));
    for (String size : List.of(args).subList(1, args.length)) {
      Path folder = Files.createDirectory(Path.of(args[0], size));
      Files.writeString(folder.resolve("plan.json"), Json.text(PlanJson.toFile(plan)));
      Path site =
          Files.writeString(
              folder.resolve("site.json"),
              IntStream.range(0, STREAMS)
                  .mapToObj(k -> "{\"name\": \"s" + k + "\", \"plan\": \"plan.json\"}")
                  .collect(
                      Collectors.joining(
                          ",",
                          "{\"format\": 1, \"listen\": \"127.0.0.1:0\", \"streams\": [",
                          "]}")));
      try (Service service = new Service(Site.read(site), surroundings, List.of())) {
        new ServiceBenchmark(folder, Integer.parseInt(size)).measure(service.address().getPort());
      }
    }
  }

  /** The first tenth of the run warms up, and gives the memory that its end is set against. */
  private void measure(int port) throws Exception {
    int messages = STREAMS * Math.max(3, Math.min(20, 200 / size));
    post(port, messages);
    insert(messages / 4, 1);
    String early = memory();
    double[][] figures = new double[6][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Timing service = post(port, messages * 9 / ROUNDS);
      double each = insert(messages / 4, 1);
      double grouped = insert(messages, SENDERS);
      double[] values = {
        service.rowsPerSecond(),
        service.p99Milliseconds(),
        each,
        service.rowsPerSecond() / each,
        grouped,
        service.rowsPerSecond() / grouped
      };
      for (int k = 0; k < values.length; k++) {
        figures[k][round] = values[k];
      }
    }
    System.out.printf("%d rows a message, %d rows in all%n", size, sent * size);
    List<String> names =
        List.of(
            "service, rows a second",
            "service, p99 in ms",
            "bare, a commit a message",
            "  ratio",
            "bare, a commit for " + SENDERS + " messages",
            "  ratio");
    for (int k = 0; k < figures.length; k++) {
      Arrays.sort(figures[k]);
      System.out.printf(
          Locale.ROOT,
          "  %-32s %10.2f (%.2f to %.2f)%n",
          names.get(k),
          figures[k][ROUNDS / 2],
          figures[k][0],
          figures[k][ROUNDS - 1]);
    }
    System.out.printf("  after a tenth: %s%n  at the end:    %s%n", early, memory());
  }

  private Timing post(int port, int messages) throws Exception {
    long[] latencies = new long[messages];
    ExecutorService threads = Executors.newFixedThreadPool(SENDERS);
    long start = System.nanoTime();
    try {
      List<Future<?>> work = new ArrayList<>();
      for (int first = 0; first < SENDERS; first++) {
        int own = first;
        work.add(threads.submit(() -> send(port, own, latencies)));
      }
      for (Future<?> each : work) {
        each.get();
      }
    } finally {
      threads.shutdown();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    sent += messages;
    Arrays.sort(latencies);
    return new Timing((double) messages * size / seconds, latencies[(int) (0.99 * messages)] / 1e6);
  }

  private boolean send(int port, int first, long[] latencies) throws IOException {
    try (Sender sender = new Sender(port)) {
      for (int k = first; k < latencies.length; k += SENDERS) {
        long number = sent + k;
        long start = System.nanoTime();
        sender.post("s" + number % STREAMS, number, bodies[(int) (number % POOL)]);
        latencies[k] = System.nanoTime() - start;
      }
    }
    return true;
  }

  /** Returns the rows a second that a table with no index takes. */
  private double insert(int messages, int messagesPerCommit) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setGetGeneratedKeys(false);
    try (Connection connection =
            config.createConnection("jdbc:sqlite:" + folder.resolve("bare.db"));
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE IF NOT EXISTS rows (stream, "
              + String.join(", ", Baseline.standard(VARIABLES).variables())
              + ")");
      connection.setAutoCommit(false);
      try (PreparedStatement insert =
          connection.prepareStatement(
              "INSERT INTO rows VALUES (?" + ", ?".repeat(VARIABLES) + ")")) {
        long start = System.nanoTime();
        for (int k = 0; k < messages; k++) {
          for (double[] row : rows[k % POOL]) {
            insert.setInt(1, k % STREAMS);
            for (int j = 0; j < VARIABLES; j++) {
              insert.setDouble(j + 2, row[j]);
            }
            insert.addBatch();
          }
          insert.executeBatch();
          if ((k + 1) % messagesPerCommit == 0) {
            connection.commit();
          }
        }
        return (double) messages * size / ((System.nanoTime() - start) / 1e9);
      }
    }
  }

  private static String memory() throws IOException {
    ManagementFactory.getMemoryMXBean().gc();
    String heap =
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1000
            + " kB of live heap";
    Path status = Path.of("/proc/self/status");
    return Files.exists(status)
        ? Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmRSS:"))
            .map(line -> heap + ", " + line.substring("VmRSS:".length()).strip() + " resident")
            .collect(Collectors.joining())
        : heap;
  }
}
