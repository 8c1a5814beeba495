/** Charts that look at each standardised variable on its own, and so are easy to work by hand. */
@NullMarked
package org.covarion.charts.shewhart.internal.marginal;

import org.jspecify.annotations.NullMarked;
