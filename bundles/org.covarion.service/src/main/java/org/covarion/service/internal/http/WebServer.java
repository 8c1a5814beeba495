package org.covarion.service.internal.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.service.internal.Plant;
import org.covarion.service.site.Quotas;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty, with one port. */
public final class WebServer {
  /** Threads beyond those of admitted requests, for Jetty itself and for refusals. */
  private static final int SPARE_THREADS = 32;

  private static final int WAITING_CONNECTIONS = 1024;
  private static final Duration IDLE = Duration.ofSeconds(30);

  private final Server server;
  private final ServerConnector connector;

  /**
   * Takes the port, but answers nothing yet.
   *
   * @throws InputException if it cannot be had
   */
  public WebServer(InetSocketAddress address, Quotas quotas) {
    QueuedThreadPool threads = new QueuedThreadPool(quotas.requests() + SPARE_THREADS, 4);
    threads.setName("covarion-http");
    threads.setDaemon(true);
    server = new Server(threads);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(address.getAddress().getHostAddress());
    connector.setPort(address.getPort());
    connector.setAcceptQueueSize(WAITING_CONNECTIONS);
    connector.setIdleTimeout(IDLE.toMillis());
    server.addConnector(connector);
    try {
      connector.open();
    } catch (IOException e) {
      throw new InputException(
          "listen",
          address.getHostString()
              + ":"
              + address.getPort()
              + " cannot be had ("
              + Objects.requireNonNullElse(e.getCause(), e).getMessage()
              + ")",
          "stop what is using it, or choose another port");
    }
  }

  /** Begins to answer. */
  public void start(Plant plant, Optional<String> token) {
    server.setHandler(new Gate(plant, token));
    LifeCycle.start(server);
  }

  /** The port. */
  public int port() {
    return connector.getLocalPort();
  }

  /** Stops answering, and gives up the port. */
  public void close() {
    LifeCycle.stop(server);
    connector.close();
  }
}
