package org.covarion.service.mqtt.internal;

import java.io.Closeable;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.InputException;
import org.covarion.io.json.Node;
import org.covarion.service.Connector;
import org.covarion.service.Service;
import org.covarion.service.site.Site;
import org.covarion.service.site.StreamSpec;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.osgi.service.component.annotations.Component;

/** Starts two clients: one takes the rows, and one publishes the alarms. */
@Component(service = Connector.class)
public final class MqttConnector implements Connector {
  private static final Duration RECONNECTION_PAUSE = Duration.ofMillis(500);

  @Override
  public String section() {
    return "mqtt";
  }

  @Override
  public Closeable start(Service service, Node settings) {
    settings.only(
        "broker",
        "clientId",
        "prefix",
        "username",
        "passwordVariable",
        "authorities",
        "keyStore",
        "keyStorePasswordVariable");
    String prefix = checked(settings.find("prefix").map(Node::text).orElse("covarion"));
    String id =
        settings.find("clientId").map(Node::text).orElseGet(() -> "covarion" + service.id());
    Map<String, String> topics = topics(service.site(), prefix);
    Broker rows = new Broker(service, settings, id, true);
    Broker alarms = new Broker(service, settings, id + "out", false);
    service.deliverTo(
        "mqtt alarms",
        (stream, sample, json) -> {
          try {
            alarms.connect(null);
            alarms
                .client()
                .publish(
                    alarmTopic(prefix, stream),
                    json.getBytes(StandardCharsets.UTF_8),
                    Broker.AT_LEAST_ONCE,
                    false);
          } catch (MqttException e) {
            throw alarms.failed(e);
          }
        });
    service.repeat(
        "mqtt", RECONNECTION_PAUSE, new Subscriber(service, rows, topics)::keepConnected);
    return () -> {
      rows.close();
      alarms.close();
    };
  }

  private static String alarmTopic(String prefix, String stream) {
    return prefix + "/" + stream + "/alarms";
  }

  private static Map<String, String> topics(Site site, String prefix) {
    Map<String, String> streams = new LinkedHashMap<>();
    List<String> all = new ArrayList<>();
    for (StreamSpec stream : site.streams()) {
      String topic = checked(stream.topic().orElse(prefix + "/" + stream.name() + "/rows"));
      streams.put(topic, stream.name());
      all.add(topic + "/");
      all.add(alarmTopic(prefix, stream.name()) + "/");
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
