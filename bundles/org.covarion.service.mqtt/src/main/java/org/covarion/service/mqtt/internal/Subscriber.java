package org.covarion.service.mqtt.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.covarion.service.Service;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/**
 * Feeds the streams from their topics. Paho acknowledges a message only once {@link
 * #messageArrived} has returned, which is after its commit. What follows a stream's topic is the
 * message's key.
 */
final class Subscriber implements MqttCallback {
  private final Service service;
  private final Broker broker;
  private final Map<String, String> streams;

  /** Takes the name of the stream of each topic. */
  Subscriber(Service service, Broker broker, Map<String, String> streams) {
    this.service = service;
    this.broker = broker;
    this.streams = streams;
  }

  /** Connects if the connection is lost, and subscribes anew in case the broker has forgotten. */
  boolean keepConnected() throws IOException {
    try {
      if (broker.connect(this)) {
        String[] filters =
            streams.keySet().stream().map(topic -> topic + "/#").toArray(String[]::new);
        int[] asked = new int[filters.length];
        Arrays.fill(asked, Broker.AT_LEAST_ONCE);
        int[] granted = broker.client().subscribeWithResponse(filters, asked).getGrantedQos();
        for (int k = 0; k < granted.length; k++) {
          if (granted[k] != Broker.AT_LEAST_ONCE) {
            log("the broker did not grant QoS 1 for " + filters[k] + ", so its rows may not come");
          }
        }
        log("subscribed at " + broker.client().getServerURI());
      }
      return false;
    } catch (MqttException e) {
      throw broker.failed(e);
    }
  }

  @Override
  public void messageArrived(String topic, MqttMessage message) throws IOException {
    for (int end = topic.length(); end > 0; end = topic.lastIndexOf('/', end - 1)) {
      String stream = streams.get(topic.substring(0, end));
      if (stream != null) {
        Optional<String> key =
            end + 1 < topic.length() ? Optional.of(topic.substring(end + 1)) : Optional.empty();
        // The broker replays a retained message at every subscription. It is no new measurement.
        if (!message.isRetained() || key.isPresent()) {
          service.offer(stream, topic, key, message.getPayload());
        }
        return;
      }
    }
    log("no stream has the topic " + topic + ", which an earlier site file subscribed to");
  }

  @Override
  public void connectionLost(Throwable cause) {
    log("the connection was lost (" + Objects.requireNonNullElse(cause.getCause(), cause) + ")");
  }

  @Override
  public void deliveryComplete(IMqttDeliveryToken token) {
    // This client publishes nothing.
  }

  private void log(String line) {
    service.surroundings().log().accept("mqtt: " + line);
  }
}
