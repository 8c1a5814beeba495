/** Charts of the diagonal of the moving covariance, which costs O(p) a row. */
@NullMarked
package org.covarion.charts.ewma.internal.diagonal;

import org.jspecify.annotations.NullMarked;
