/** Charts of the whole moving covariance matrix. */
@NullMarked
package org.covarion.charts.ewma.internal.covariance;

import org.jspecify.annotations.NullMarked;
