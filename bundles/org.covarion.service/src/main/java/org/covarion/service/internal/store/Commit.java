package org.covarion.service.internal.store;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.covarion.service.scoring.Scored;
import org.covarion.service.scoring.Step;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;

/**
 * Changes to one stream that reach the disk together or not at all. They are prepared on the
 * caller's thread, so that the store's own has only to write them.
 */
public final class Commit {
  /** Few enough that one stored piece can always be read into memory. */
  private static final int SAMPLES_PER_PIECE = 256;

  private final long stream;
  private final String name;
  private final List<Consumer<Sql>> writes = new ArrayList<>();
  private StreamState state;
  private long rows;
  private long waiting;
  private long alarms;
  private long acknowledged;
  private long rejected;

  /** Begins from the last commit of the stream with this id and name. */
  public Commit(long stream, String name, Standing before) {
    this.stream = stream;
    this.name = name;
    state = before.state();
    rows = before.rows();
    waiting = before.waiting();
    alarms = before.alarms();
    acknowledged = before.acknowledged();
    rejected = before.rejected();
  }

  /** Returns the id of a stream, which is added if it is new. */
  public static long register(Sql sql, String name) {
    sql.update(
        "INSERT OR IGNORE INTO streams VALUES (NULL, ?, 0, 0, 0, 0, 0, ?)",
        name,
        StreamState.NEW.pack());
    return sql.number("SELECT id FROM streams WHERE name = ?", name);
  }

  /** Returns the last commit of a stream. */
  public static Standing last(Sql sql, long stream) {
    return sql.one(
            "SELECT state, rows, waiting, alarms, acknowledged, rejected, name FROM streams WHERE id = ?",
            row ->
                new Standing(
                    StreamState.unpack(Sql.bytes(row, 1), row.getString(7)),
                    row.getLong(2),
                    row.getLong(3),
                    row.getLong(4),
                    row.getLong(5),
                    row.getLong(6)),
            stream)
        .orElseThrow(() -> StoreException.damaged("the record of a stream"));
  }

  /** The stream as it will be. */
  public Standing after() {
    return new Standing(state, rows, waiting, alarms, acknowledged, rejected);
  }

  /** Adds any other write. */
  public void also(Consumer<Sql> write) {
    writes.add(write);
  }

  private void update(String statement, Object... arguments) {
    also(sql -> sql.update(statement, arguments));
  }

  /** Adds the samples and alarms that so many rows led to. */
  public void score(Step step, int count) {
    state = step.after();
    rows += count;
    List<Scored> all = step.samples();
    for (int from = 0; from < all.size(); from += SAMPLES_PER_PIECE) {
      List<Scored> piece = all.subList(from, Math.min(all.size(), from + SAMPLES_PER_PIECE));
      long last = piece.get(piece.size() - 1).point().number();
      update(
          "INSERT INTO samples VALUES (?, ?, ?, ?)",
          stream,
          last,
          System.currentTimeMillis(),
          Scored.pack(piece));
    }
    int stage = state.stage().number();
    for (Step.Alarm alarm : step.alarms()) {
      alarms++;
      String entry = AuditTrail.entry("alarm", alarm.json());
      also(
          sql ->
              sql.update(
                  "INSERT INTO alarms VALUES (NULL, ?, ?, ?, ?, ?, NULL, NULL)",
                  stream,
                  alarm.sample(),
                  stage,
                  alarm.evidence(),
                  AuditTrail.append(sql, entry)));
    }
  }

  /** Keeps the key of a message for good, with the digest of its bytes. */
  public void remember(String key, long digest) {
    update("INSERT INTO keys VALUES (?, ?, ?)", stream, key, digest);
  }

  /** Keeps a message of so many rows until its charts are back. */
  public void keep(String source, byte[] body, int count) {
    rows += count;
    waiting += count;
    update("INSERT INTO waiting VALUES (NULL, ?, ?, ?, ?)", stream, source, count, body);
  }

  /** Takes back a message that was kept, which must then be scored or set aside. */
  public void release(long id, int count) {
    rows -= count;
    waiting -= count;
    update("DELETE FROM waiting WHERE id = ?", id);
  }

  /** Keeps a message that cannot be used, with the reason. */
  public void setAside(String source, String reason, byte[] body) {
    rejected++;
    update(
        "INSERT INTO rejected VALUES (NULL, ?, ?, ?, ?, ?)",
        stream,
        Instant.now().toString(),
        source,
        reason,
        body);
  }

  /** Begins the stage of another plan. */
  public void changePlan(PlanVersion plan) {
    if (state.unfinished().seen() > 0 && !state.hasVariablesOf(plan)) {
      setAside(
          "the unfinished subgroup of " + String.join(", ", state.stage().variables()),
          "the new plan has other variables",
          state.unfinishedRows());
    }
    state = state.nextStage(plan);
    StreamState.Stage stage = state.stage();
    JsonObject details = details();
    details.addProperty("stage", stage.number());
    details.addProperty("first", stage.first());
    details.addProperty("plan", plan.digest());
    String entry = AuditTrail.entry("plan", details);
    update("INSERT OR IGNORE INTO plans VALUES (?, ?)", plan.digest(), plan.text());
    also(
        sql ->
            sql.update(
                "INSERT INTO stages VALUES (?, ?, ?, ?, ?)",
                stream,
                stage.number(),
                stage.first(),
                plan.digest(),
                AuditTrail.append(sql, entry)));
  }

  /** Acknowledges an alarm, which must be there and not yet acknowledged. */
  public void acknowledge(long sample, String by, String comment) {
    acknowledged++;
    JsonObject details = details();
    details.addProperty("sample", sample);
    details.addProperty("by", by);
    details.addProperty("comment", comment);
    String entry = AuditTrail.entry("acknowledgement", details);
    also(
        sql ->
            sql.update(
                "UPDATE alarms SET acknowledgement = ? WHERE stream = ? AND sample = ?",
                AuditTrail.append(sql, entry),
                stream,
                sample));
  }

  private JsonObject details() {
    JsonObject details = new JsonObject();
    details.addProperty("stream", name);
    return details;
  }

  /** Returns all the writes, the stream's own record last. */
  public Consumer<Sql> writes() {
    Object[] record = {rows, waiting, alarms, acknowledged, rejected, state.pack(), stream};
    return sql -> {
      writes.forEach(write -> write.accept(sql));
      sql.update(
          "UPDATE streams SET rows = ?, waiting = ?, alarms = ?, acknowledged = ?, rejected = ?, state = ? WHERE id = ?",
          record);
    };
  }
}
