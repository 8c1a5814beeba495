/** Charts that keep only the side or the direction of a row. */
@NullMarked
package org.covarion.charts.nonparametric.internal.sign;

import org.jspecify.annotations.NullMarked;
