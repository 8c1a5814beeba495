package org.covarion.service.internal.store;

import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;

/** The store could not be read or written. Nothing of the failed work may be acknowledged. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean full;

  StoreException(SQLException cause) {
    super("the store failed: " + cause.getMessage(), cause);
    full = cause.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code;
  }

  /** Whether it was for lack of room. */
  public boolean isFull() {
    return full;
  }
}
