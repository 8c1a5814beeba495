/** Charts that accumulate one number from each sample. */
@NullMarked
package org.covarion.charts.cusum.internal.scalar;

import org.jspecify.annotations.NullMarked;
