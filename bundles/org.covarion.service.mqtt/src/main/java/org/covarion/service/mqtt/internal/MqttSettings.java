package org.covarion.service.mqtt.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.io.internal.json.Node;
import org.covarion.service.site.Site;
import org.covarion.service.site.StreamSpec;

/**
 * The member {@code mqtt} of a site file.
 *
 * @param broker its address, as Paho writes it
 * @param clientId that of the client which takes the rows, if the file gives one
 * @param prefix the first level of the usual topics
 * @param streams the name of the stream of each topic
 * @param username who the service is to the broker
 * @param password its password
 * @param tls how the connection is secured, if it is
 */
public record MqttSettings(
    String broker,
    Optional<String> clientId,
    String prefix,
    Map<String, String> streams,
    Optional<String> username,
    Optional<char[]> password,
    Optional<Tls> tls) {

  /**
   * Reads them, but opens no file that they name.
   *
   * @throws InputException if they are wrong
   */
  public static MqttSettings read(Site site, Map<String, String> environment) {
    return site.section("mqtt", node -> read(node, site, environment));
  }

  private static MqttSettings read(Node node, Site site, Map<String, String> environment) {
    node.only(
        "broker",
        "clientId",
        "prefix",
        "username",
        "passwordVariable",
        "authorities",
        "keyStore",
        "keyStorePasswordVariable");
    Node address = node.get("broker");
    String broker =
        address.text().strip().replaceFirst("^mqtt:", "tcp:").replaceFirst("^mqtts:", "ssl:");
    if (!broker.matches("(tcp|ssl)://[^/@\\s]+")) {
      throw address.wrong("an address such as tcp://127.0.0.1:1883 or ssl://host:8883");
    }
    Function<Node, char[]> secret = name -> Site.secret(name.text(), environment).toCharArray();
    Tls tls =
        new Tls(
            node.find("authorities").map(site::resolve),
            node.find("keyStore").map(site::resolve),
            node.find("keyStorePasswordVariable").map(secret).orElse(new char[0]));
    boolean secure = broker.startsWith("ssl:");
    if (!secure && (tls.authorities().isPresent() || tls.keyStore().isPresent())) {
      throw address.wrong("an address that begins with ssl://, as certificates are named");
    }
    String prefix = checked(node.find("prefix").map(Node::text).orElse("covarion"));
    return new MqttSettings(
        broker,
        node.find("clientId").map(Node::text),
        prefix,
        streams(site, prefix),
        node.find("username").map(Node::text),
        node.find("passwordVariable").map(secret),
        secure ? Optional.of(tls) : Optional.empty());
  }

  /** Returns where the alarms of a stream go. */
  public String alarmTopic(String stream) {
    return topic(prefix, stream, "alarms");
  }

  private static String topic(String prefix, String stream, String kind) {
    return prefix + "/" + stream + "/" + kind;
  }

  private static Map<String, String> streams(Site site, String prefix) {
    Map<String, String> streams = new LinkedHashMap<>();
    List<String> all = new ArrayList<>();
    for (StreamSpec stream : site.streams()) {
      String rows = checked(stream.topic().orElse(topic(prefix, stream.name(), "rows")));
      streams.put(rows, stream.name());
      all.add(rows + "/");
      all.add(topic(prefix, stream.name(), "alarms") + "/");
    }
    Collections.sort(all);
    for (int k = 1; k < all.size(); k++) {
      if (all.get(k).startsWith(all.get(k - 1))) {
        throw new InputException(
            "topic " + all.get(k),
            "it lies within " + all.get(k - 1),
            "give each stream a topic apart from all others");
      }
    }
    return streams;
  }

  private static String checked(String topic) {
    if (!topic.matches("[^#+\\p{Cc}]*[^#+/\\p{Cc}]")) {
      throw new InputException(
          "topic '" + topic + "'",
          "it cannot be used",
          "give one with no # or +, and no / at its end");
    }
    return topic;
  }
}
