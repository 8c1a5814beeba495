package org.covarion.service.mqtt.internal;

import java.io.Closeable;
import java.time.Duration;
import org.covarion.service.Connector;
import org.covarion.service.Service;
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
  public Closeable start(Service service) {
    MqttSettings settings = MqttSettings.read(service.site(), service.surroundings().environment());
    String id = settings.clientId().orElseGet(() -> "covarion" + service.id());
    Broker rows = new Broker(settings, id, true);
    Broker alarms = new Broker(settings, id + "out", false);
    service.deliverTo(
        "mqtt alarms", (stream, sample, json) -> alarms.publish(settings.alarmTopic(stream), json));
    service.repeat(
        "mqtt",
        RECONNECTION_PAUSE,
        new Subscriber(service, rows, settings.streams())::keepConnected);
    return () -> {
      rows.close();
      alarms.close();
    };
  }
}
