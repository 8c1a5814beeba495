/** Charts of likelihood ratios for the covariance matrix. */
@NullMarked
package org.covarion.charts.shewhart.internal.likelihood;

import org.jspecify.annotations.NullMarked;
