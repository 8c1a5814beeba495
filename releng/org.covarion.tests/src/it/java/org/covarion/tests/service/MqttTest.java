package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.covarion.tests.Unpacked;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packed product against mosquitto, which asks it for TLS, a certificate and a password. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher.")
class MqttTest {
  private static final String PASSWORD = "only-for-this-test";
  private static final String SUBSCRIBED = "mqtt: subscribed";

  @TempDir static Path folder;
  private static Unpacked product;
  private static Path mosquitto;
  private static int plainPort;
  private static int tlsPort;

  @BeforeAll
  static void configure() throws Exception {
    Optional<Path> found =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
            .map(each -> Path.of(each, "mosquitto"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "mosquitto is not installed");
    mosquitto = found.orElseThrow();
    product = Unpacked.shared(folder);
    makeCertificate();
    Unpacked.finish(
        product.program("", "mosquitto_passwd", "-c", "-b", "passwords", "line", PASSWORD), 0);
    plainPort = Client.freePort();
    tlsPort = Client.freePort();
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        """
        user %s
        persistence true
        password_file passwords
        listener %d 127.0.0.1
        listener %d 127.0.0.1
        cafile own.pem
        certfile own.pem
        keyfile own.key
        require_certificate true
        """
            .formatted(System.getProperty("user.name"), plainPort, tlsPort));
  }

  /**
   * One certificate, for 127.0.0.1 alone, stands for the broker, the service and their authority.
   */
  private static void makeCertificate() throws Exception {
    String options =
        "-genkeypair -keyalg EC -alias own -dname CN=test -ext san=ip:127.0.0.1 -keystore own.p12 -storepass ";
    product.jdk("keytool", (Object[]) (options + PASSWORD).split(" "));
    KeyStore store =
        KeyStore.getInstance(folder.resolve("own.p12").toFile(), PASSWORD.toCharArray());
    writePem("own.pem", "CERTIFICATE", store.getCertificate("own").getEncoded());
    writePem("own.key", "PRIVATE KEY", store.getKey("own", PASSWORD.toCharArray()).getEncoded());
  }

  private static void writePem(String file, String kind, byte[] bytes) throws IOException {
    String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes);
    Files.writeString(
        folder.resolve(file),
        "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(kind, text));
  }

  private static Launched broker() {
    Launched broker = new Launched(product.program("", mosquitto, "-c", "mosquitto.conf"));
    broker.awaitOutput("mosquitto version \\S+ running", 1);
    return broker;
  }

  private static Launched serve(Line line, String host, String store) throws IOException {
    Client.site(
        folder,
        ("'store': '%s', 'streams': [%s, %s], 'mqtt': {'broker': 'ssl://%s:%d', 'username': 'line', 'passwordVariable': 'SECRET',"
                + " 'authorities': 'own.pem', 'keyStore': 'own.p12', 'keyStorePasswordVariable': 'SECRET'}")
            .formatted(
                store,
                line.stream("a", ""),
                line.stream("b", ", 'topic': 'plant/oven'"),
                host,
                tlsPort));
    return Launched.serve(product, "SECRET=" + PASSWORD);
  }

  /** A gauge, which also listens for alarms in a session that the broker keeps. */
  private static final class Gauge implements AutoCloseable {
    private final MqttClient client =
        new MqttClient("tcp://127.0.0.1:" + plainPort, "gauge", new MemoryPersistence());

    Gauge(Set<JsonObject> alarms) throws MqttException {
      client.setCallback(
          new MqttCallback() {
            @Override
            public void messageArrived(String topic, MqttMessage message) {
              alarms.add(
                  JsonParser.parseString(new String(message.getPayload(), StandardCharsets.UTF_8))
                      .getAsJsonObject());
            }

            @Override
            public void connectionLost(Throwable cause) {
              // What is published next fails.
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {
              // Publishing waits for it.
            }
          });
      MqttConnectOptions options = new MqttConnectOptions();
      options.setCleanSession(false);
      options.setMaxInflight(1000);
      options.setUserName("line");
      options.setPassword(PASSWORD.toCharArray());
      client.connect(options);
      client.subscribe("covarion/a/alarms", 1);
    }

    void publish(String topic, String body, boolean retained) throws MqttException {
      client.publish(topic, body.getBytes(StandardCharsets.UTF_8), 1, retained);
    }

    void publish(List<Line> messages, int from, int to) throws MqttException {
      for (int k = from; k < to; k++) {
        publish("covarion/a/rows/" + k, messages.get(k).csv(), false);
      }
    }

    @Override
    public void close() throws MqttException {
      client.disconnect();
      client.close();
    }
  }

  @Test
  void rowsAndAlarmsSurviveARestartOfTheBrokerAndAKillOfTheService() throws Exception {
    Line line = Line.subgroups(folder, 120, 1);
    List<Line> messages = line.cut(7, 1);
    int third = messages.size() / 3;
    Set<JsonObject> alarms = Collections.synchronizedSet(new LinkedHashSet<>());
    try (Launched first = broker();
        Launched service = serve(line, "127.0.0.1", "store")) {
      service.awaitOutput(SUBSCRIBED, 1);
      try (Gauge gauge = new Gauge(alarms)) {
        gauge.publish("plant/oven", "[[1, 2, 3]]", true);
        gauge.publish("covarion/a/rows", "not a table", false);
        service.client().awaitCount("a", "rejected", 1);
        gauge.publish(messages, 0, third);
      }
      first.stop();
      try (Launched second = broker();
          Gauge gauge = new Gauge(alarms)) {
        service.awaitOutput(SUBSCRIBED, 2);
        gauge.publish(messages, third - 5, 2 * third);
        service.close();
        gauge.publish(messages, 2 * third, messages.size());
        try (Launched again = serve(line, "127.0.0.1", "store")) {
          Client client = again.client();
          client.awaitCount("a", "samples", 120);
          JsonObject batch = line.batch();
          client.assertSameAs(batch, "a");
          Client.await(
              second::output, () -> alarms.size() >= batch.getAsJsonArray("signals").size());
          assertEquals(client.list("a", "alarms"), List.copyOf(alarms));
          // This follows the retained row's replay, so by its arrival that has been ignored.
          again.awaitOutput(SUBSCRIBED, 1);
          gauge.publish("plant/oven", "", false);
          client.awaitCount("b", "rejected", 1);
          assertEquals(1, client.count("b", "rows"));
        }
      }
    }
  }

  @Test
  void aBrokerWhoseCertificateIsForAnotherNameIsNotTrusted() throws IOException {
    try (Launched broker = broker();
        Launched service = serve(Line.subgroups(folder, 4, 1), "localhost", "other")) {
      service.awaitOutput("No name matching localhost|No subject alternative", 1);
      service.client().expect(200, "health", null);
      assertFalse(service.output().contains(SUBSCRIBED), broker.output());
    }
  }
}
