/** Charts of robust measures of a subgroup's spread. */
@NullMarked
package org.covarion.charts.nonparametric.internal.spread;

import org.jspecify.annotations.NullMarked;
