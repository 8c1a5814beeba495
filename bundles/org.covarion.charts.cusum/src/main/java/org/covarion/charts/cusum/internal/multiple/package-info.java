/** Charts of the largest of several sums, one or two for each variable. */
@NullMarked
package org.covarion.charts.cusum.internal.multiple;

import org.jspecify.annotations.NullMarked;
