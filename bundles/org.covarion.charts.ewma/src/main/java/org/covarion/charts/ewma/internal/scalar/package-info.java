/** Charts that smooth one number from each sample, or several side by side. */
@NullMarked
package org.covarion.charts.ewma.internal.scalar;

import org.jspecify.annotations.NullMarked;
