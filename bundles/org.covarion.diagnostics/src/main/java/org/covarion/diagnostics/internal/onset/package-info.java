/** Finds when a change began, and ranks what it moved. */
@NullMarked
package org.covarion.diagnostics.internal.onset;

import org.jspecify.annotations.NullMarked;
