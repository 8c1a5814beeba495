/** Charts of the mean vector. */
@NullMarked
package org.covarion.charts.shewhart.internal.mean;

import org.jspecify.annotations.NullMarked;
