package org.covarion.service.internal.store;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import org.covarion.api.InputException;
import org.covarion.api.model.Plan;
import org.covarion.io.PlanFile;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.scoring.Scored;

/** What the streams have scored, kept and set aside, and under which plans. */
public final class History {
  private final Database database;
  private final Map<String, Plan> plans = new ConcurrentHashMap<>();

  /**
   * A stage of a stream.
   *
   * @param number counted from 1
   * @param first the number of its first sample
   * @param plan the digest of its plan
   * @param time when it began
   */
  public record Stage(int number, long first, String plan, String time) {}

  /**
   * A message that was set aside.
   *
   * @param id its number, which rises
   * @param time when
   * @param source where it came from
   * @param reason why
   */
  public record Rejected(long id, String time, String source, String reason) {}

  /**
   * A message that waits for a chart.
   *
   * @param id its number, which rises
   * @param source where it came from
   * @param rows how many rows it has
   * @param body its bytes
   */
  public record Waiting(long id, String source, int rows, byte[] body) {}

  /** Reads from a store. */
  public History(Database database) {
    this.database = database;
  }

  /** Returns the stages of a stream, in order, as the audit trail has them. */
  public List<Stage> stages(long stream) {
    List<Stage> stages =
        database.read(
            sql ->
                sql.list(
                    "SELECT entry FROM stages WHERE stream = ? ORDER BY stage",
                    row -> stage(AuditTrail.read(sql, row.getLong(1), "plan")),
                    stream));
    for (int k = 0; k < stages.size(); k++) {
      if (stages.get(k).number() != k + 1) {
        throw StoreException.damaged("stage " + (k + 1));
      }
    }
    return stages;
  }

  private static Stage stage(JsonObject entry) {
    return new Stage(
        entry.get("stage").getAsInt(),
        entry.get("first").getAsLong(),
        entry.get("plan").getAsString(),
        entry.get("time").getAsString());
  }

  /** Returns the stage in which an alarm was raised. */
  public Stage stageOf(Alarm alarm) {
    return stages(alarm.stream()).stream()
        .filter(stage -> stage.number() == alarm.stage() && stage.first() <= alarm.evidence())
        .findAny()
        .orElseThrow(
            () -> StoreException.damaged("the stage of the alarm at sample " + alarm.sample()));
  }

  /** Returns the file of a stage's plan. */
  public String planText(Stage stage) {
    return database
        .read(sql -> planText(sql, stage.plan()))
        .orElseThrow(() -> StoreException.damaged("the plan " + stage.plan()));
  }

  /** Returns the text of a plan, if it is there and still has its digest. */
  static Optional<String> planText(Sql sql, String digest) {
    return sql.one(
            "SELECT text FROM plans WHERE digest = ?",
            row -> String.valueOf(row.getString(1)),
            digest)
        .filter(text -> Fingerprint.of(text).equals(digest));
  }

  /** Returns a stage's plan. */
  public Plan plan(Stage stage) {
    return plans.computeIfAbsent(
        stage.plan(), digest -> PlanFile.parse(planText(stage), "plan " + digest));
  }

  /** Returns a stream's samples by number. It is for one thread, and quick for neighbours. */
  public LongFunction<Scored> samples(long stream) {
    List<Scored> piece = new ArrayList<>();
    return number -> {
      long offset = piece.isEmpty() ? -1 : number - piece.get(0).point().number();
      if (offset < 0 || offset >= piece.size()) {
        piece.clear();
        piece.addAll(piece(stream, number));
      }
      return piece.get((int) (number - piece.get(0).point().number()));
    };
  }

  /** Returns the stored piece that has a sample in it. */
  private List<Scored> piece(long stream, long number) {
    Optional<byte[]> packed =
        database.read(
            sql ->
                sql.one(
                    "SELECT data FROM samples WHERE stream = ? AND last >= ? ORDER BY last LIMIT 1",
                    row -> Sql.bytes(row, 1),
                    stream,
                    number));
    try {
      return packed
          .map(Scored::unpack)
          .filter(piece -> piece.stream().anyMatch(each -> each.point().number() == number))
          .orElseThrow(() -> StoreException.damaged("sample " + number));
    } catch (InputException e) {
      throw StoreException.damaged("sample " + number);
    }
  }

  /** Returns the digest of the message that a stream took under a key. */
  public Optional<Long> digestOf(long stream, String key) {
    return database.read(
        sql ->
            sql.one(
                "SELECT digest FROM keys WHERE stream = ? AND key = ?",
                row -> row.getLong(1),
                stream,
                key));
  }

  /** Returns the first of the messages that wait for a stream's charts. There must be one. */
  public Waiting oldestWaiting(long stream) {
    return database
        .read(
            sql ->
                sql.one(
                    "SELECT id, source, rows, body FROM waiting WHERE stream = ? ORDER BY id LIMIT 1",
                    row ->
                        new Waiting(
                            row.getLong(1), row.getString(2), row.getInt(3), Sql.bytes(row, 4)),
                    stream))
        .orElseThrow(() -> StoreException.damaged("a message that was waiting"));
  }

  /** Returns some of the messages that a stream set aside after the one with an id. */
  public List<Rejected> rejected(long stream, long after, long most) {
    return database.read(
        sql ->
            sql.list(
                "SELECT id, time, source, reason FROM rejected WHERE stream = ? AND id > ? ORDER BY id LIMIT ?",
                row ->
                    new Rejected(
                        row.getLong(1), row.getString(2), row.getString(3), row.getString(4)),
                stream,
                after,
                most));
  }

  /** Returns the bytes of one of them. */
  public Optional<byte[]> rejectedBody(long stream, long id) {
    return database.read(
        sql ->
            sql.one(
                "SELECT body FROM rejected WHERE stream = ? AND id = ?",
                row -> Sql.bytes(row, 1),
                stream,
                id));
  }
}
