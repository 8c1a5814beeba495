/** Charts of the spread of individuals, from the steps between them. */
@NullMarked
package org.covarion.charts.shewhart.internal.successive;

import org.jspecify.annotations.NullMarked;
