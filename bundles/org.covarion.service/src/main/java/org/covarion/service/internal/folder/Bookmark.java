package org.covarion.service.internal.folder;

import java.util.List;
import org.covarion.service.internal.store.Sql;
import org.covarion.service.internal.store.StoreException;

/**
 * How far a file has been read. It is committed with the rows that it covers.
 *
 * @param id its number in the store, or 0 if it is not there yet
 * @param head how many bytes lie above the rows, or 0 if the file was not read by lines
 * @param taken how many bytes have been dealt with
 * @param lines how many lines those are
 * @param digest that of their beginning and end, by which a replaced file is told from a grown one
 */
record Bookmark(long id, int head, long taken, long lines, String digest) {
  static final Bookmark START = new Bookmark(0, 0, 0, 0, "");

  /** Returns the latest for a name, and the latest for the same file under whatever name. */
  static List<Bookmark> candidates(Sql sql, long stream, String name, String identity) {
    return sql.list(
        "SELECT id, head, taken, lines, digest FROM files WHERE id IN ("
            + "(SELECT max(id) FROM files WHERE stream = ?1 AND name = ?2),"
            + " (SELECT max(id) FROM files WHERE stream = ?1 AND identity = ?3)) ORDER BY taken DESC",
        row ->
            new Bookmark(
                    row.getLong(1),
                    row.getInt(2),
                    row.getLong(3),
                    row.getLong(4),
                    String.valueOf(row.getString(5)))
                .checked(name),
        stream,
        name,
        identity);
  }

  /** To take a damaged one for none would score the file's rows twice. */
  private Bookmark checked(String name) {
    if (head < 0 || taken < head || !digest.matches("\\d{1,4}( \\p{XDigit}{64}){3}")) {
      throw StoreException.damaged("the place reached in " + name);
    }
    return this;
  }

  /** Stores it as the latest for a name and a file, in place of its own earlier record. */
  void save(Sql sql, long stream, String name, String identity) {
    sql.update("DELETE FROM files WHERE id = ?", id);
    sql.update(
        "INSERT INTO files VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
        stream,
        name,
        identity,
        head,
        taken,
        lines,
        digest);
  }
}
