/** Charts that accumulate a vector or a matrix, and plot its size. */
@NullMarked
package org.covarion.charts.cusum.internal.vector;

import org.jspecify.annotations.NullMarked;
