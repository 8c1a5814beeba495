package org.covarion.service.kafka.internal;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.state.Stores;
import org.covarion.api.InputException;
import org.covarion.runtime.ChartChoice;
import org.covarion.service.Foreground;
import org.covarion.service.Surroundings;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.Site;
import org.covarion.service.site.StreamSpec;

/** One instance of the application. Which streams it scores is Kafka's decision. */
final class Fleet {
  private static final Duration STOPPING = Duration.ofSeconds(30);

  private final Site site;
  private final Surroundings surroundings;
  private final FleetSettings settings;
  private final Map<String, PlanVersion> plans;

  /**
   * Reads the plans.
   *
   * @throws InputException if one cannot run here, as its partition would then stall
   */
  Fleet(Site site, Surroundings surroundings) {
    this.site = site;
    this.surroundings = surroundings;
    settings = FleetSettings.read(site, surroundings.environment());
    plans = site.plans();
    Set<String> checked = new HashSet<>();
    plans.forEach(
        (name, version) -> {
          if (checked.add(version.digest())) {
            version
                .plan()
                .charts()
                .forEach(chart -> ChartChoice.of(surroundings.catalogue(), chart));
            surroundings
                .review(version.plan())
                .forEach(doubt -> surroundings.log().accept(name + ": " + doubt));
          }
        });
  }

  /** Runs until the process is told to end. It returns only if the instance has failed. */
  void run() throws InterruptedException {
    KafkaStreams streams;
    try {
      StreamsConfig config = new StreamsConfig(settings.properties());
      checkTopics(config);
      streams = new KafkaStreams(topology(), config);
    } catch (KafkaException | ExecutionException e) {
      throw new InputException(
          site.file() + ": kafka", innermost(e), "check the settings, and that the brokers are up");
    }
    CountDownLatch failed = new CountDownLatch(1);
    streams.setUncaughtExceptionHandler(
        fault -> {
          surroundings
              .log()
              .accept(
                  "this instance stops, and leaves its streams to the others: " + innermost(fault));
          return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    streams.setStateListener(
        (now, before) -> {
          if (now == KafkaStreams.State.ERROR) {
            failed.countDown();
          } else if (now == KafkaStreams.State.RUNNING) {
            surroundings.log().accept("scoring partitions " + partitions(streams));
          }
        });
    streams.start();
    Foreground.await(failed, () -> streams.close(STOPPING));
  }

  private static List<Integer> partitions(KafkaStreams streams) {
    return streams.metadataForLocalThreads().stream()
        .flatMap(thread -> thread.activeTasks().stream())
        .map(task -> task.taskId().partition())
        .sorted()
        .toList();
  }

  private static String innermost(Throwable fault) {
    return fault.getCause() == null
        ? String.valueOf(fault.getMessage())
        : innermost(fault.getCause());
  }

  private void checkTopics(StreamsConfig config) throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(config.getAdminConfigs("covarion-check"))) {
      Set<String> missing =
          new TreeSet<>(List.of(settings.rows(), settings.alarms(), settings.rejected()));
      missing.removeAll(admin.listTopics().names().get());
      if (!missing.isEmpty()) {
        throw new InputException(
            site.file() + ": kafka",
            "there is no topic " + String.join(" or ", missing),
            "create it, or name another");
      }
    }
  }

  private Topology topology() {
    Map<String, StreamSpec> specs =
        site.streams().stream().collect(Collectors.toMap(StreamSpec::name, each -> each));
    BiFunction<String, Entries, Optional<FleetStream>> streams =
        (name, store) ->
            Optional.ofNullable(specs.get(name))
                .map(
                    spec ->
                        new FleetStream(
                            surroundings, spec, Objects.requireNonNull(plans.get(name)), store));
    // The usual extractor would stop the instance at a record that has no time.
    TimestampExtractor time = (record, latest) -> Math.max(0, record.timestamp());
    ByteArrayDeserializer in = new ByteArrayDeserializer();
    ByteArraySerializer out = new ByteArraySerializer();
    String largest = Integer.toString(2 * FleetSettings.LARGEST_ENTRY);
    return new Topology()
        .addSource(AutoOffsetReset.earliest(), "rows", time, in, in, settings.rows())
        .addProcessor("score", () -> new ScoringProcessor(streams), "rows")
        .addStateStore(
            Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore(ScoringProcessor.STORE),
                    Serdes.String(),
                    Serdes.ByteArray())
                .withLoggingEnabled(Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, largest))
                .withCachingEnabled(),
            "score")
        .addSink(ScoringProcessor.ALARMS, settings.alarms(), out, out, "score")
        .addSink(ScoringProcessor.REJECTED, settings.rejected(), out, out, "score");
  }
}
