/** Charts that rank new rows among those of Phase I. */
@NullMarked
package org.covarion.charts.nonparametric.internal.rank;

import org.jspecify.annotations.NullMarked;
