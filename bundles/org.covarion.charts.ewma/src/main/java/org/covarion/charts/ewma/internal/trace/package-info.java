/** Charts of the trace of the moving covariance, whose limits narrow as the start is forgotten. */
@NullMarked
package org.covarion.charts.ewma.internal.trace;

import org.jspecify.annotations.NullMarked;
