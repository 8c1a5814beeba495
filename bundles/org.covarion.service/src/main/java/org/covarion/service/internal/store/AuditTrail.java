package org.covarion.service.internal.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * The record of plans, alarms and acknowledgements. An entry is a line of JSON, and its hash is the
 * SHA-256 of the hash before it, a line feed and the entry. The service keeps no other copy of
 * these events, so what it shows is what the trail holds.
 */
public final class AuditTrail {
  private static final String ORIGIN = "0".repeat(64);
  private static final int PAGE = 1000;

  /** For each event, what counts the records that agree with its entry. */
  private static final Map<String, String> RECORDS =
      Map.of(
          "plan", agreeing("stages", "entry", "stage", "first", "plan"),
          "alarm", agreeing("alarms", "entry", "stage", "sample"),
          "acknowledgement", agreeing("alarms", "acknowledgement", "sample"));

  private AuditTrail() {}

  /**
   * An entry with its place in the chain.
   *
   * @param number counted from 1
   * @param entry its text
   * @param hash its hash
   */
  public record Link(long number, String entry, String hash) {}

  /**
   * The result of a check.
   *
   * @param head the last link that is sound
   * @param fault what is wrong, if anything
   */
  public record Verdict(Link head, Optional<String> fault) {}

  /** Returns the last link, or one of number 0 if there is none. */
  static Link head(Sql sql) {
    return sql.one(
            "SELECT number, hash FROM audit ORDER BY number DESC LIMIT 1",
            row -> new Link(row.getLong(1), "", row.getString(2)))
        .orElse(new Link(0, "", ORIGIN));
  }

  /** Returns the text of an entry. */
  static String entry(String event, JsonObject details) {
    JsonObject entry = new JsonObject();
    entry.addProperty("event", event);
    entry.addProperty("time", Instant.now().toString());
    details.asMap().forEach(entry::add);
    return entry.toString();
  }

  /** Appends an entry, and returns its number. */
  static long append(Sql sql, String entry) {
    Link head = head(sql);
    sql.update(
        "INSERT INTO audit VALUES (?, ?, ?)", head.number() + 1, entry, hash(head.hash(), entry));
    return head.number() + 1;
  }

  /**
   * Returns an entry, which must be of this event.
   *
   * @throws StoreException if it is not, or does not have its hash
   */
  static JsonObject read(Sql sql, long number, String event) {
    String before =
        sql.one(
                "SELECT hash FROM audit WHERE number = ?",
                row -> String.valueOf(row.getString(1)),
                number - 1)
            .orElse(ORIGIN);
    return sql.one(
            "SELECT number, entry, hash FROM audit WHERE number = ?", AuditTrail::link, number)
        .filter(link -> link.hash().equals(hash(before, link.entry())))
        .map(link -> JsonParser.parseString(link.entry()).getAsJsonObject())
        .filter(entry -> entry.get("event").getAsString().equals(event))
        .orElseThrow(() -> StoreException.damaged("entry " + number + " of the audit trail"));
  }

  private static Link link(ResultSet row) throws SQLException {
    return new Link(
        row.getLong(1), String.valueOf(row.getString(2)), String.valueOf(row.getString(3)));
  }

  private static String hash(String previous, String entry) {
    return Fingerprint.of(previous + "\n" + entry);
  }

  /** Checks the chain, passing on each sound link, and then that the rest of the store agrees. */
  public static Verdict verify(Sql sql, Consumer<Link> sound) {
    Link last = new Link(0, "", ORIGIN);
    for (List<Link> page = after(sql, last); !page.isEmpty(); page = after(sql, last)) {
      for (Link link : page) {
        long number = last.number() + 1;
        if (link.number() != number) {
          return new Verdict(last, Optional.of("entry " + number + " is missing"));
        }
        if (!link.hash().equals(hash(last.hash(), link.entry()))) {
          return new Verdict(last, Optional.of("entry " + number + " has been altered"));
        }
        sound.accept(link);
        last = link;
      }
    }
    return new Verdict(last, disagreement(sql).or(() -> alteredPlan(sql)));
  }

  private static List<Link> after(Sql sql, Link link) {
    return sql.list(
        "SELECT number, entry, hash FROM audit WHERE number > ? ORDER BY number LIMIT " + PAGE,
        AuditTrail::link,
        link.number());
  }

  private static String agreeing(String table, String reference, String... columns) {
    return ("SELECT count(*), count(DISTINCT a.number) FROM %1$s r LEFT JOIN streams s ON s.id = r.stream"
            + " LEFT JOIN audit a ON a.number = r.%2$s AND a.entry ->> 'event' = ?"
            + " AND a.entry ->> 'stream' = s.name %3$s WHERE r.%2$s IS NOT NULL")
        .formatted(
            table,
            reference,
            Stream.of(columns)
                .map("AND a.entry ->> '%1$s' = r.%1$s"::formatted)
                .collect(Collectors.joining(" ")));
  }

  private static Optional<String> disagreement(Sql sql) {
    for (Map.Entry<String, String> kind : new TreeMap<>(RECORDS).entrySet()) {
      String event = kind.getKey();
      long entries = sql.number("SELECT count(*) FROM audit WHERE entry ->> 'event' = ?", event);
      long[] counts =
          sql.one(kind.getValue(), row -> new long[] {row.getLong(1), row.getLong(2)}, event)
              .orElseThrow();
      if (counts[0] != entries || counts[1] != entries) {
        return Optional.of(
            "of the event '%s' the trail has %d and the store %d, of which %d agree"
                .formatted(event, entries, counts[0], counts[1]));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> alteredPlan(Sql sql) {
    return sql.list("SELECT DISTINCT plan FROM stages", row -> row.getString(1)).stream()
        .filter(digest -> History.planText(sql, digest).isEmpty())
        .findFirst()
        .map(digest -> "the plan " + digest + " is missing or has been altered");
  }
}
