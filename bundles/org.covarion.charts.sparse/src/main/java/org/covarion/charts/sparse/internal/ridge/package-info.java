/** The chart of a precision matrix that is estimated with a ridge penalty. */
@NullMarked
package org.covarion.charts.sparse.internal.ridge;

import org.jspecify.annotations.NullMarked;
