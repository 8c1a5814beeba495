package org.covarion.service.internal.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** The store could not be read or written. Nothing of the failed work may be acknowledged. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final String remedy;

  StoreException(SQLException cause) {
    this("it failed with " + cause.getMessage(), "check the disk, or restore a backup", cause);
  }

  StoreException(String problem, String remedy, @Nullable Exception cause) {
    super("the store: " + problem + "; " + remedy, cause);
    this.problem = problem;
    this.remedy = remedy;
  }

  /** Returns the error for a part of the store that is not as it was written. */
  public static StoreException damaged(String part) {
    return new StoreException(part + " is missing or damaged", "restore a backup", null);
  }

  /** Whether it was for lack of room. */
  public boolean isFull() {
    return getCause() instanceof SQLException cause
        && cause.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code;
  }

  /** Returns it as the error of a command that needed the store in this place. */
  public InputException at(Path place) {
    return new InputException(place.toString(), problem, remedy);
  }
}
