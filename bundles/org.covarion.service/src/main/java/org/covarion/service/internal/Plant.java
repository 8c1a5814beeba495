package org.covarion.service.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.covarion.design.Designer;
import org.covarion.service.Chore;
import org.covarion.service.Outlet;
import org.covarion.service.Surroundings;
import org.covarion.service.internal.store.Commit;
import org.covarion.service.internal.store.Database;
import org.covarion.service.internal.store.History;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.Site;
import org.covarion.service.site.StreamSpec;

/** The streams of a site, with their store: what the sources and the routes work on. */
public final class Plant {
  private static final Duration IDLE = Duration.ofMillis(500);

  private final Site site;
  private final Database database;
  private final Surroundings surroundings;
  private final Designer designer;
  private final History history;
  private final Alarms alarms;
  private final Map<String, MonitoredStream> streams = new LinkedHashMap<>();
  private final List<Courier> couriers = new CopyOnWriteArrayList<>();
  private volatile long lastActivity = System.nanoTime();

  /** Takes up each stream where it stopped, in a new stage if its plan has changed. */
  public Plant(
      Site site, Map<String, PlanVersion> plans, Database database, Surroundings surroundings) {
    this.site = site;
    this.database = database;
    this.surroundings = surroundings;
    designer = surroundings.designer();
    history = new History(database);
    alarms = new Alarms(this);
    List<Long> ids =
        database.write(
            sql -> site.streams().stream().map(each -> Commit.register(sql, each.name())).toList());
    Set<Path> reviewed = new HashSet<>();
    for (StreamSpec spec : site.streams()) {
      long id = ids.get(streams.size());
      PlanVersion plan = Objects.requireNonNull(plans.get(spec.name()));
      if (reviewed.add(spec.planFile())) {
        surroundings
            .review(plan.plan())
            .forEach(doubt -> surroundings.log().accept(spec.planFile() + ": " + doubt));
      }
      MonitoredStream stream =
          new MonitoredStream(id, spec, plan, database.read(sql -> Commit.last(sql, id)), this);
      stream.follow(plan);
      streams.put(spec.name(), stream);
    }
  }

  /** The site file. */
  public Site site() {
    return site;
  }

  /** The store. */
  public Database database() {
    return database;
  }

  /** What the host gave. */
  public Surroundings surroundings() {
    return surroundings;
  }

  /** What has been scored. */
  public History history() {
    return history;
  }

  /** What has signalled. */
  public Alarms alarms() {
    return alarms;
  }

  /** The streams, in the order of the site file. */
  public Collection<MonitoredStream> streams() {
    return Collections.unmodifiableCollection(streams.values());
  }

  /** Looks for a stream. */
  public Optional<MonitoredStream> stream(String name) {
    return Optional.ofNullable(streams.get(name));
  }

  /** Adds an outlet, and returns the chore that feeds it. */
  public Chore courier(String name, Outlet outlet) {
    Courier courier = new Courier(name, outlet, database, alarms);
    couriers.add(courier);
    return courier;
  }

  /** Returns how many alarms each outlet has yet to take. */
  public Map<String, Long> undelivered() {
    Map<String, Long> counts = new TreeMap<>();
    couriers.forEach(courier -> counts.put(courier.name(), courier.behind()));
    return counts;
  }

  /** Scores rows that waited, and sees whether a store that failed can be written again. */
  public boolean catchUp() {
    if (database.isFailing()) {
      database.write(
          sql -> {
            sql.update("INSERT INTO site VALUES (zeroblob(65536))");
            return sql.update("DELETE FROM site WHERE rowid > 1");
          });
    }
    return Worker.each(streams.values(), MonitoredStream::catchUp);
  }

  Scorer scorer(StreamSpec spec, PlanVersion plan) {
    return new Scorer(surroundings.catalogue(), designer, spec, plan);
  }

  void noteActivity() {
    lastActivity = System.nanoTime();
  }

  boolean isIdle() {
    return System.nanoTime() - lastActivity > IDLE.toNanos();
  }
}
