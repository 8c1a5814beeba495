package org.covarion.service.internal;

import java.io.IOException;
import org.covarion.service.Chore;
import org.covarion.service.Outlet;
import org.covarion.service.internal.store.Alarm;
import org.covarion.service.internal.store.Database;

/**
 * Takes the alarms to one outlet, in order. Its place is stored only after a delivery, so a crash
 * can repeat an alarm but not skip one.
 */
final class Courier implements Chore {
  private final String name;
  private final Outlet outlet;
  private final Database database;
  private final Alarms alarms;
  private volatile long delivered;

  Courier(String name, Outlet outlet, Database database, Alarms alarms) {
    this.name = name;
    this.outlet = outlet;
    this.database = database;
    this.alarms = alarms;
    delivered =
        database.write(
            sql -> {
              sql.update(
                  "INSERT OR IGNORE INTO outlets SELECT ?, coalesce(max(id), 0) FROM alarms", name);
              return sql.number("SELECT delivered FROM outlets WHERE name = ?", name);
            });
  }

  String name() {
    return name;
  }

  long behind() {
    return database.read(sql -> sql.number("SELECT count(*) FROM alarms WHERE id > ?", delivered));
  }

  @Override
  public boolean run() throws IOException, InterruptedException {
    Alarm alarm = alarms.next(delivered).orElse(null);
    if (alarm == null) {
      return false;
    }
    outlet.deliver(
        alarm.details().get("stream").getAsString(),
        alarm.sample(),
        alarms.describe(alarm).toString());
    delivered = alarm.id();
    database.writeLater("UPDATE outlets SET delivered = ? WHERE name = ?", alarm.id(), name);
    return true;
  }
}
