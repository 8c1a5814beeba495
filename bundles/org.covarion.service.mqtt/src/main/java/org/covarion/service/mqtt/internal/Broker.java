package org.covarion.service.mqtt.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.covarion.api.InputException;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** One client's connection to the broker, made again whenever it is wanted and has been lost. */
final class Broker {
  /** Quality of service 1. */
  static final int AT_LEAST_ONCE = 1;

  private static final int PATIENCE_SECONDS = 20;

  private final String uri;
  private final String clientId;
  private volatile MqttClient client;
  private final MqttConnectOptions options = new MqttConnectOptions();

  /**
   * Prepares a client.
   *
   * @param keepSession whether the broker is to keep its messages while it is away
   */
  Broker(MqttSettings settings, String clientId, boolean keepSession) {
    this.clientId = clientId;
    uri = settings.broker();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(!keepSession);
    options.setConnectionTimeout(PATIENCE_SECONDS);
    options.setKeepAliveInterval(PATIENCE_SECONDS);
    settings.username().ifPresent(options::setUserName);
    settings.password().ifPresent(options::setPassword);
    settings.tls().map(Tls::sockets).ifPresent(options::setSocketFactory);
    options.setHttpsHostnameVerificationEnabled(true);
    try {
      client = newClient();
    } catch (MqttException | IllegalArgumentException e) {
      throw new InputException(
          "mqtt", String.valueOf(e.getMessage()), "check the broker and the clientId");
    }
  }

  private MqttClient newClient() throws MqttException {
    MqttClient made = new MqttClient(uri, clientId, new MemoryPersistence());
    made.setTimeToWait(Duration.ofSeconds(PATIENCE_SECONDS).toMillis());
    return made;
  }

  MqttClient client() {
    return client;
  }

  /**
   * Connects if need be, and returns whether it did. Each connection has a client of its own: one
   * that is used again just after a loss can open the socket and then never speak.
   */
  boolean connect(@Nullable MqttCallback callback) throws MqttException {
    if (client.isConnected()) {
      return false;
    }
    close();
    client = newClient();
    // A kept session's messages come at once, before any subscription is renewed.
    client.setCallback(callback);
    client.connect(options);
    return true;
  }

  /** Returns once the broker has acknowledged a message. */
  void publish(String topic, String text) throws IOException {
    try {
      connect(null);
      client.publish(topic, text.getBytes(StandardCharsets.UTF_8), AT_LEAST_ONCE, false);
    } catch (MqttException e) {
      throw failed(e);
    }
  }

  /** Drops the connection after a failure, so that the next attempt starts clean. */
  IOException failed(MqttException fault) {
    disconnect();
    Throwable cause = fault.getCause();
    return new IOException(
        client.getServerURI()
            + ": "
            + fault.getMessage()
            + (cause == null ? "" : " (" + cause.getMessage() + ")"),
        fault);
  }

  private void disconnect() {
    try {
      client.disconnectForcibly(1, 1, false);
    } catch (MqttException e) {
      // There was no connection to drop.
    }
  }

  void close() {
    try {
      if (client.isConnected()) {
        // This lets a message that is being committed have its acknowledgement.
        client.disconnect(Duration.ofSeconds(2).toMillis());
      }
      client.close(true);
    } catch (MqttException e) {
      disconnect();
    }
  }
}
