/** Charts that measure each variable on its own, and plot the most extreme. */
@NullMarked
package org.covarion.charts.shewhart.internal.marginal;

import org.jspecify.annotations.NullMarked;
