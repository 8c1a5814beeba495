package org.covarion.service.internal.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * An alarm as it is stored.
 *
 * @param id its number among all the site's alarms
 * @param stream the id of its stream
 * @param sample the sample that signalled
 * @param stage the stage of that sample
 * @param evidence the first sample that its diagnosis may use
 * @param details its entry in the audit trail
 * @param acknowledgement that of its acknowledgement
 * @param diagnosis its diagnosis, if that has been made
 */
public record Alarm(
    long id,
    long stream,
    long sample,
    int stage,
    long evidence,
    JsonObject details,
    Optional<JsonObject> acknowledgement,
    Optional<JsonObject> diagnosis) {
  private static final String SELECT =
      "SELECT id, stream, sample, evidence, entry, acknowledgement, diagnosis FROM alarms ";

  /** Returns those that some clauses of SQL select. */
  public static List<Alarm> select(Sql sql, String clauses, Object... arguments) {
    return sql.list(SELECT + clauses, row -> read(sql, row), arguments);
  }

  private static Alarm read(Sql sql, ResultSet row) throws SQLException {
    long sample = row.getLong(3);
    long evidence = row.getLong(4);
    JsonObject details = AuditTrail.read(sql, row.getLong(5), "alarm");
    if (details.get("sample").getAsLong() != sample || evidence > sample) {
      throw StoreException.damaged("the alarm at sample " + details.get("sample"));
    }
    return new Alarm(
        row.getLong(1),
        row.getLong(2),
        sample,
        details.get("stage").getAsInt(),
        evidence,
        details,
        row.getObject(6) == null
            ? Optional.empty()
            : Optional.of(AuditTrail.read(sql, row.getLong(6), "acknowledgement")),
        Optional.ofNullable(row.getString(7)).flatMap(Alarm::diagnosis));
  }

  /** One that cannot be read counts as not yet made. */
  private static Optional<JsonObject> diagnosis(String text) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject json
              && json.get("summary") instanceof JsonPrimitive
          ? Optional.of(json)
          : Optional.empty();
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }
}
