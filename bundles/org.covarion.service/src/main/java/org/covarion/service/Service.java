package org.covarion.service;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.Webhook;
import org.covarion.service.internal.Worker;
import org.covarion.service.internal.folder.WatchedFolder;
import org.covarion.service.internal.http.WebServer;
import org.covarion.service.internal.store.Database;
import org.covarion.service.internal.store.StoreException;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.Site;

/** The service on one machine: a store, its streams, their sources, and the outlets of alarms. */
public final class Service implements AutoCloseable {
  private static final Duration FOLDER_PAUSE = Duration.ofMillis(250);
  private static final Duration DELIVERY_PAUSE = Duration.ofMillis(100);
  private static final Duration HOUSEKEEPING_PAUSE = Duration.ofSeconds(1);

  private final Site site;
  private final Surroundings surroundings;
  private final Database database;
  private final Deque<Closeable> parts = new ArrayDeque<>();
  private final Plant plant;
  private final WebServer web;

  /**
   * Opens the store, and starts everything that the site file asks for.
   *
   * @throws InputException if something is wrong, in which case nothing is left running
   */
  public Service(Site site, Surroundings surroundings, List<Connector> connectors) {
    this.site = site;
    this.surroundings = surroundings;
    Optional<String> token =
        Optional.ofNullable(surroundings.environment().get(Site.TOKEN))
            .map(String::strip)
            .filter(text -> !text.isEmpty());
    InetSocketAddress address = site.address(token.isPresent());
    Map<String, PlanVersion> plans = site.plans();
    database = new Database(site.store(), site.quotas().storeBytes());
    parts.push(database::close);
    try {
      web = new WebServer(address, site.quotas());
      parts.push(web::close);
      plant = new Plant(site, plans, database, surroundings);
      startOutlets();
      connect(connectors);
      startChores();
      web.start(plant, token);
      // Requests are to end before anything that they use.
      parts.push(web::close);
    } catch (RuntimeException e) {
      close();
      throw e instanceof StoreException fault ? fault.at(site.store()) : e;
    }
  }

  private void startOutlets() {
    for (Site.Webhook each : site.webhooks()) {
      Optional<String> token =
          each.tokenVariable().map(name -> Site.secret(name, surroundings.environment()).strip());
      deliverTo("webhook " + each.name(), new Webhook(each.url(), token));
    }
  }

  private void connect(List<Connector> connectors) {
    if (!site.sections().containsKey("mqtt")) {
      if (site.streams().stream().anyMatch(stream -> stream.topic().isPresent())) {
        throw new InputException(
            site.file().toString(),
            "a stream has a topic, but there is no mqtt",
            "name a broker there");
      }
      return;
    }
    Connector connector =
        connectors.stream()
            .filter(each -> each.section().equals("mqtt"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        site.file() + ": mqtt",
                        "its feature is not installed",
                        "install it, or remove these settings"));
    parts.push(connector.start(this));
  }

  private void startChores() {
    List<WatchedFolder> folders = new ArrayList<>();
    for (MonitoredStream stream : plant.streams()) {
      stream
          .spec()
          .folder()
          .ifPresent(folder -> folders.add(new WatchedFolder(stream, folder, plant)));
    }
    repeat("folders", FOLDER_PAUSE, () -> Worker.each(folders, WatchedFolder::look));
    repeat("catching up", HOUSEKEEPING_PAUSE, plant::catchUp);
    repeat("diagnosis", HOUSEKEEPING_PAUSE, plant.alarms()::diagnoseWhenIdle);
  }

  /** The site file. */
  public Site site() {
    return site;
  }

  /** What its host gave it. */
  public Surroundings surroundings() {
    return surroundings;
  }

  /** Where its routes are, with the port that it was given. */
  public URI address() {
    return URI.create("http://" + site.listen().getHost() + ":" + web.port() + "/");
  }

  /** A random name that the store keeps for life. */
  public String id() {
    return database
        .read(sql -> sql.one("SELECT id FROM site", row -> row.getString(1)))
        .orElseThrow(() -> StoreException.damaged("its id"));
  }

  /**
   * Takes a message whose sender cannot be answered. On return it is on the disk: as rows, or set
   * aside with its reason, unless its key shows that it was there already.
   *
   * @throws IOException if the store failed, so that the message must not be acknowledged
   */
  public void offer(String stream, String source, Optional<String> key, byte[] body)
      throws IOException {
    try {
      plant.stream(stream).orElseThrow().offer(source, key, body);
    } catch (StoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * Sends every alarm to an outlet, from when the store first knew its name. It is for start-up.
   */
  public void deliverTo(String name, Outlet outlet) {
    repeat(name, DELIVERY_PAUSE, plant.courier(name, outlet));
  }

  /** Does a chore on a thread of its own until the service stops. It is for start-up. */
  public void repeat(String name, Duration pause, Chore chore) {
    parts.push(new Worker(name, pause, chore, surroundings.log())::close);
  }

  /** Stops the sources, and then gives up the store. */
  @Override
  public synchronized void close() {
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (IOException e) {
        surroundings.log().accept("stopping: " + e.getMessage());
      }
    }
  }
}
