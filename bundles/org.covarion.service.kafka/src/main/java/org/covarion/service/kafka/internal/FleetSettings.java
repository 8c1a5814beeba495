package org.covarion.service.kafka.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.covarion.api.InputException;
import org.covarion.io.internal.json.Node;
import org.covarion.service.site.Site;

/**
 * The member {@code kafka} of a site file.
 *
 * @param rows the topic of the messages, whose keys are the names of streams
 * @param alarms the topic of the alarms
 * @param rejected the topic of the records that cannot be used
 * @param properties the configuration of Kafka Streams
 */
public record FleetSettings(
    String rows, String alarms, String rejected, Map<String, Object> properties) {
  /** The most that one entry of the state may take. */
  static final int LARGEST_ENTRY = 16 << 20;

  /**
   * Reads them.
   *
   * @throws InputException if they are missing or wrong
   */
  public static FleetSettings read(Site site, Map<String, String> environment) {
    return site.section("kafka", node -> read(node, site, environment));
  }

  private static FleetSettings read(Node node, Site site, Map<String, String> environment) {
    node.only(
        "bootstrap",
        "application",
        "rows",
        "alarms",
        "rejected",
        "properties",
        "propertyVariables");
    String application = node.find("application").map(Node::text).orElse("covarion");
    Map<String, Object> properties = new HashMap<>();
    properties.put(StreamsConfig.STATE_DIR_CONFIG, site.store().resolve("kafka").toString());
    // A diagnosis is made inside the transaction of its alarm.
    properties.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, "30000");
    properties.put(
        StreamsConfig.producerPrefix(ProducerConfig.MAX_REQUEST_SIZE_CONFIG), 2 * LARGEST_ENTRY);
    node.find("properties").ifPresent(given -> properties.putAll(given.members(Node::literal)));
    node.find("propertyVariables")
        .ifPresent(
            given ->
                properties.putAll(given.members(each -> Site.secret(each.text(), environment))));
    Map.of(
            StreamsConfig.BOOTSTRAP_SERVERS_CONFIG,
            node.get("bootstrap").text(),
            StreamsConfig.APPLICATION_ID_CONFIG,
            application,
            StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
            StreamsConfig.EXACTLY_ONCE_V2)
        .forEach(
            (name, value) -> {
              if (properties.put(name, value) != null) {
                throw new InputException(
                    "kafka.properties", name + " is Covarion's to set", "remove it");
              }
            });
    List<String> topics =
        Stream.of("rows", "alarms", "rejected")
            .map(name -> node.find(name).map(Node::text).orElse(application + "-" + name))
            .toList();
    if (Set.copyOf(topics).size() < topics.size()) {
      throw new InputException("kafka", "two of its topics are the same", "name three");
    }
    return new FleetSettings(topics.get(0), topics.get(1), topics.get(2), properties);
  }
}
