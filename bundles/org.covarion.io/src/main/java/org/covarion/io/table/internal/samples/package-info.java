/** Finds the header and the meaning of each column, and gathers rows into samples. */
@NullMarked
package org.covarion.io.table.internal.samples;

import org.jspecify.annotations.NullMarked;
