package org.covarion.io.table;

/** What to do with a row in which a monitored cell has no value. */
public enum MissingCells {
  /** Leave the row out, and say so in the warnings. */
  SKIP,
  /** Stop with an error that names the cell. */
  FAIL
}
