package org.covarion.service.internal.store;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.FormatNumber;

/** The tables of the store, and the number of their format. */
final class Schema {
  private static final int FORMAT = 1;

  /** "Cova" in ASCII. */
  private static final int APPLICATION = 0x436f7661;

  private static final String TABLES =
      """
      CREATE TABLE site (id TEXT NOT NULL)

      INSERT INTO site VALUES (lower(hex(randomblob(6))))

      CREATE TABLE streams (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE,
        rows INTEGER NOT NULL, waiting INTEGER NOT NULL, alarms INTEGER NOT NULL,
        acknowledged INTEGER NOT NULL, rejected INTEGER NOT NULL, state BLOB NOT NULL)

      CREATE TABLE plans (digest TEXT PRIMARY KEY, text TEXT NOT NULL)

      CREATE TABLE stages (stream INTEGER, stage INTEGER, first INTEGER NOT NULL,
        plan TEXT NOT NULL, entry INTEGER NOT NULL, PRIMARY KEY (stream, stage)) WITHOUT ROWID

      CREATE TABLE samples (stream INTEGER NOT NULL, last INTEGER NOT NULL,
        time INTEGER NOT NULL, data BLOB NOT NULL)

      CREATE UNIQUE INDEX samples_in_order ON samples (stream, last)

      CREATE TABLE keys (stream INTEGER, key TEXT, digest INTEGER NOT NULL,
        PRIMARY KEY (stream, key)) WITHOUT ROWID

      CREATE TABLE waiting (id INTEGER PRIMARY KEY, stream INTEGER NOT NULL,
        source TEXT NOT NULL, rows INTEGER NOT NULL, body BLOB NOT NULL)

      CREATE INDEX waiting_in_order ON waiting (stream, id)

      CREATE TABLE rejected (id INTEGER PRIMARY KEY, stream INTEGER NOT NULL, time TEXT NOT NULL,
        source TEXT NOT NULL, reason TEXT NOT NULL, body BLOB NOT NULL)

      CREATE INDEX rejected_in_order ON rejected (stream, id)

      CREATE TABLE alarms (id INTEGER PRIMARY KEY, stream INTEGER NOT NULL,
        sample INTEGER NOT NULL, stage INTEGER NOT NULL, evidence INTEGER NOT NULL,
        entry INTEGER NOT NULL, acknowledgement INTEGER, diagnosis TEXT, UNIQUE (stream, sample))

      CREATE TABLE outlets (name TEXT PRIMARY KEY, delivered INTEGER NOT NULL)

      CREATE TABLE files (id INTEGER PRIMARY KEY, stream INTEGER NOT NULL, name TEXT NOT NULL,
        identity TEXT NOT NULL, head INTEGER NOT NULL, taken INTEGER NOT NULL,
        lines INTEGER NOT NULL, digest TEXT NOT NULL)

      CREATE INDEX files_by_name ON files (stream, name)

      CREATE INDEX files_by_identity ON files (stream, identity)

      CREATE TABLE audit (number INTEGER PRIMARY KEY, entry TEXT NOT NULL, hash TEXT NOT NULL)

      CREATE TRIGGER audit_stays BEFORE UPDATE ON audit
        BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END

      CREATE TRIGGER audit_stays_whole BEFORE DELETE ON audit
        BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END
      """;

  private Schema() {}

  static boolean isEmpty(Sql sql) {
    return sql.number("SELECT count(*) FROM sqlite_schema") == 0;
  }

  static void create(Sql sql) {
    Stream.of(TABLES.split("\n\n")).forEach(sql::execute);
    sql.execute("PRAGMA application_id = " + APPLICATION);
    sql.execute("PRAGMA user_version = " + FORMAT);
  }

  static void check(Sql sql, Path file) {
    if (sql.number("PRAGMA application_id") != APPLICATION) {
      throw new InputException(
          file.toString(), "it is not a store of Covarion", "name another folder");
    }
    FormatNumber.check(file.toString(), sql.number("PRAGMA user_version"), FORMAT);
  }
}
