/**
 * Charts of the size of a covariance matrix's departure from the baseline, which invert nothing.
 */
@NullMarked
package org.covarion.charts.sparse.internal.norm;

import org.jspecify.annotations.NullMarked;
