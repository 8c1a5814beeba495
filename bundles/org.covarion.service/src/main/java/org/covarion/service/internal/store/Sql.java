package org.covarion.service.internal.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A connection that keeps its prepared statements. It is for one thread at a time. */
public final class Sql implements AutoCloseable {
  private static final int BUSY_MILLISECONDS = 10_000;

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  /**
   * Turns the row at which a result stands into a value.
   *
   * @param <T> the value
   */
  @FunctionalInterface
  public interface Mapper<T> {
    T map(ResultSet row) throws SQLException;
  }

  Sql(Path file, boolean readOnly) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setBusyTimeout(BUSY_MILLISECONDS);
    config.setGetGeneratedKeys(false);
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /** Runs a statement once, and ignores what it returns. */
  void execute(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /** From now on, statements take effect only at a commit. */
  void useTransactions() {
    try {
      connection.setAutoCommit(false);
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  void commit() {
    try {
      connection.commit();
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /** Returns the number of rows that a statement changed. */
  public int update(String sql, @Nullable Object... arguments) {
    try {
      return prepare(sql, arguments).executeUpdate();
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /** Returns the rows of a query. */
  public <T> List<T> list(String sql, Mapper<T> mapper, Object... arguments) {
    try (ResultSet rows = prepare(sql, arguments).executeQuery()) {
      List<T> values = new ArrayList<>();
      while (rows.next()) {
        values.add(mapper.map(rows));
      }
      return values;
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /** Returns the row of a query that has one at most. */
  public <T> Optional<T> one(String sql, Mapper<T> mapper, Object... arguments) {
    return list(sql, mapper, arguments).stream().findFirst();
  }

  /** Returns a cell of bytes. The driver gives null for one that is empty. */
  static byte[] bytes(ResultSet row, int column) throws SQLException {
    return Objects.requireNonNullElse(row.getBytes(column), new byte[0]);
  }

  /** Returns the number that a query gives, or 0 for none. */
  public long number(String sql, Object... arguments) {
    return one(sql, row -> row.getLong(1), arguments).orElse(0L);
  }

  private PreparedStatement prepare(String sql, @Nullable Object[] arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int k = 0; k < arguments.length; k++) {
      statement.setObject(k + 1, arguments[k]);
    }
    return statement;
  }

  /** Closes the connection, and so rolls back whatever is not committed. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      // What was committed is on the disk already, and the rest was never acknowledged.
    }
  }
}
