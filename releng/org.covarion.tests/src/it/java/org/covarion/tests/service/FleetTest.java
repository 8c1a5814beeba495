package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.covarion.tests.Examples;
import org.covarion.tests.Unpacked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Two instances of the packed product, with the Kafka feature installed, on a real broker. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher.")
class FleetTest {
  private static final int PARTITIONS = 2;
  private static final List<String> TOPICS =
      List.of("covarion-rows", "covarion-alarms", "covarion-rejected");
  private static final Logger CLIENTS = Logger.getLogger("org.apache.kafka");

  @TempDir Path folder;
  private Unpacked product;
  private String bootstrap;
  private final Map<String, Line> lines = new TreeMap<>();
  private final Map<String, List<JsonObject>> alarms = new HashMap<>();
  private final List<String> rejected = new ArrayList<>();

  @Test
  void withOneOfTwoInstancesKilledTheAlarmsAreThoseOfTheBatchRun() throws Exception {
    CLIENTS.setLevel(Level.SEVERE);
    Path libraries = Examples.ROOT.resolve("releng/org.covarion.broker/target/lib");
    assumeTrue(Files.isDirectory(libraries), "the broker has not been gathered");
    product = Unpacked.of("headless", folder);
    for (int k = 0; k < 4; k++) {
      lines.put("s" + k, k < 2 ? Line.individuals(folder, 400, k) : Line.subgroups(folder, 100, k));
    }
    try (Launched broker = broker(libraries)) {
      product.run(
          0,
          "features",
          "install",
          "kafka",
          "--from",
          Examples.ROOT.resolve("releng/org.covarion.repository/target/repository"));
      broker.awaitOutput("Kafka Server started", 1);
      try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", bootstrap))) {
        admin
            .createTopics(
                TOPICS.stream().map(name -> new NewTopic(name, PARTITIONS, (short) 1)).toList())
            .all()
            .get();
      }
      try (Launched first = instance("first");
          Launched second = instance("second");
          KafkaConsumer<String, String> consumer = consumer()) {
        first.awaitOutput("scoring partitions \\[\\d]", 1);
        second.awaitOutput("scoring partitions \\[\\d]", 1);
        send(0, 2, "lz4");
        awaitFifths(consumer, 2, first);
        send(2, 4, "zstd");
        first.close();
        send(3, 5, "snappy");
        awaitFifths(consumer, 5, second);
        assertTrue(second.output().contains("scoring partitions [0, 1]"), second.output());
        assertResults(consumer, second);
      }
    }
  }

  private Launched broker(Path libraries) throws IOException {
    bootstrap = "127.0.0.1:" + Client.freePort();
    Files.writeString(
        folder.resolve("broker.properties"),
        """
        process.roles=broker,controller
        node.id=1
        controller.quorum.voters=1@%2$s
        listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
        controller.listener.names=CONTROLLER
        log.dirs=log
        auto.create.topics.enable=false
        log.cleaner.dedupe.buffer.size=2000000
        offsets.topic.replication.factor=1
        offsets.topic.num.partitions=1
        transaction.state.log.replication.factor=1
        transaction.state.log.min.isr=1
        transaction.state.log.num.partitions=1
        transaction.abort.timed.out.transaction.cleanup.interval.ms=500
        group.initial.rebalance.delay.ms=0
        """
            .formatted(bootstrap, "127.0.0.1:" + Client.freePort()));
    List<Object> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=.",
            "-cp",
            libraries + "/*");
    Function<String, Process> run =
        words ->
            product.program(
                "", Stream.concat(java.stream(), Stream.of(words.split(" "))).toArray());
    Unpacked.finish(
        run.apply("kafka.tools.StorageTool format -c broker.properties -t " + new Uuid(1, 2)), 0);
    return new Launched(run.apply("kafka.Kafka broker.properties"));
  }

  private Launched instance(String name) throws IOException {
    String streams =
        lines.keySet().stream()
            .map(each -> lines.get(each).stream(each, ""))
            .collect(Collectors.joining(","));
    Path site =
        Client.site(
            folder,
            ("'store': '%s', 'streams': [%s], 'kafka': {'bootstrap': '%s', 'properties': {'session.timeout.ms': 6000,"
                    + " 'heartbeat.interval.ms': 500, 'transaction.timeout.ms': 10000}}")
                .formatted(name, streams, bootstrap));
    return new Launched(
        product.start(Launched.BRIEF, "fleet", Files.move(site, folder.resolve(name + ".json"))));
  }

  private KafkaConsumer<String, String> consumer() {
    KafkaConsumer<String, String> consumer =
        new KafkaConsumer<>(
            Map.<String, Object>of(
                "bootstrap.servers",
                bootstrap,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest"),
            new StringDeserializer(),
            new StringDeserializer());
    consumer.assign(
        TOPICS.stream()
            .skip(1)
            .flatMap(
                topic -> IntStream.range(0, PARTITIONS).mapToObj(k -> new TopicPartition(topic, k)))
            .toList());
    return consumer;
  }

  /** Sends some fifths of every line, in messages that end in the middle of subgroups. */
  private void send(int from, int to, String compression) {
    try (KafkaProducer<String, String> producer =
        new KafkaProducer<>(
            Map.<String, Object>of("bootstrap.servers", bootstrap, "compression.type", compression),
            new StringSerializer(),
            new StringSerializer())) {
      lines.forEach(
          (name, line) -> {
            List<Line> messages = line.cut(7, 1);
            int partition = name.charAt(1) % PARTITIONS;
            for (int k = from * messages.size() / 5; k < to * messages.size() / 5; k++) {
              ProducerRecord<String, String> record =
                  new ProducerRecord<>(TOPICS.get(0), partition, name, messages.get(k).csv());
              record.headers().add("Idempotency-Key", ("m" + k).getBytes(StandardCharsets.UTF_8));
              producer.send(record);
            }
            producer.send(new ProducerRecord<>(TOPICS.get(0), partition, name, "bad after " + to));
          });
      producer.send(new ProducerRecord<>(TOPICS.get(0), 0, null, null));
    }
  }

  private void poll(KafkaConsumer<String, String> consumer) {
    for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(200))) {
      if (record.topic().equals(TOPICS.get(1))) {
        alarms
            .computeIfAbsent(record.key(), name -> new ArrayList<>())
            .add(JsonParser.parseString(record.value()).getAsJsonObject());
      } else {
        assertNotNull(record.headers().lastHeader("reason"));
        rejected.add(record.key() + ": " + record.value());
      }
    }
  }

  /** Waits until the bad records that follow so many fifths of each line have been set aside. */
  private void awaitFifths(KafkaConsumer<String, String> consumer, int fifths, Launched instance) {
    Client.await(
        () -> rejected + instance.output(),
        () -> {
          instance.assertAlive();
          poll(consumer);
          return lines.keySet().stream()
              .allMatch(name -> rejected.contains(name + ": bad after " + fifths));
        });
  }

  private void assertResults(KafkaConsumer<String, String> consumer, Launched instance)
      throws IOException {
    for (String name : lines.keySet()) {
      JsonObject batch = lines.get(name).batch();
      int expected = batch.getAsJsonArray("signals").size();
      Client.await(
          () -> alarms + instance.output(),
          () -> {
            poll(consumer);
            return alarms.getOrDefault(name, List.of()).size() >= expected
                && rejected.size() >= 3 * (lines.size() + 1);
          });
      Line.assertAlarmsOf(batch, alarms.get(name));
      alarms
          .get(name)
          .forEach(alarm -> assertTrue(alarm.get("diagnosis").isJsonObject(), alarm::toString));
      JsonObject first = alarms.get(name).get(0);
      int rows =
          first.get("sample").getAsInt()
              * lines.get(name).rows().size()
              / batch.getAsJsonArray("sizes").size();
      assertEquals(
          lines.get(name).part(0, rows).batch().getAsJsonObject("diagnosis").get("changes"),
          first.getAsJsonObject("diagnosis").get("changes"));
    }
    assertEquals(3 * (lines.size() + 1), rejected.size(), rejected.toString());
  }
}
