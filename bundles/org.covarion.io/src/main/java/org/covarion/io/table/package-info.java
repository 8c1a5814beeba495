/** Reads samples from tables: CSV, TSV and Excel workbooks. */
@NullMarked
package org.covarion.io.table;

import org.jspecify.annotations.NullMarked;
