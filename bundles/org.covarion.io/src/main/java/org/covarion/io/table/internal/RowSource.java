package org.covarion.io.table.internal;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The rows of a file or a sheet, blank ones included, with no meaning given to them yet. */
public interface RowSource extends Closeable {
  /** Where the rows come from. */
  Medium medium();

  /** Returns the next row, or null at the end and ever after. */
  @Nullable Row next();
}
