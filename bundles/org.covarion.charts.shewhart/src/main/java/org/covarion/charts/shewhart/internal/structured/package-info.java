/** Charts that are aimed at a change of a stated form. */
@NullMarked
package org.covarion.charts.shewhart.internal.structured;

import org.jspecify.annotations.NullMarked;
