package org.covarion.service.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import org.covarion.api.model.Plan;
import org.covarion.io.PlanFile;
import org.covarion.service.scoring.Scored;

/** What the streams have scored and set aside, and under which plans. */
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

  /** Reads from a store. */
  public History(Database database) {
    this.database = database;
  }

  /** Returns the stages of a stream, in order. */
  public List<Stage> stages(long stream) {
    return database.read(
        sql ->
            sql.list(
                "SELECT stage, first, plan, a.entry ->> 'time' FROM stages s LEFT JOIN audit a ON a.number = s.entry WHERE stream = ? ORDER BY stage",
                row -> new Stage(row.getInt(1), row.getLong(2), row.getString(3), row.getString(4)),
                stream));
  }

  /** Returns the file of a stage's plan. */
  public String planText(Stage stage) {
    return database
        .read(
            sql ->
                sql.one(
                    "SELECT text FROM plans WHERE digest = ?",
                    row -> row.getString(1),
                    stage.plan()))
        .orElseThrow();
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
        piece.addAll(Scored.unpack(piece(stream, number)));
      }
      return piece.get((int) (number - piece.get(0).point().number()));
    };
  }

  private byte[] piece(long stream, long number) {
    return database
        .read(
            sql ->
                sql.one(
                    "SELECT data FROM samples WHERE stream = ? AND last >= ? ORDER BY last LIMIT 1",
                    row -> row.getBytes(1),
                    stream,
                    number))
        .orElseThrow();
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
                row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]),
                stream,
                id));
  }
}
