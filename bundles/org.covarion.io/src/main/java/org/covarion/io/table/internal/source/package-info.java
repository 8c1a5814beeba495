/** Turns the bytes of a text file or a workbook into rows. */
@NullMarked
package org.covarion.io.table.internal.source;

import org.jspecify.annotations.NullMarked;
