/** Charts of the size of a subgroup's scatter, and of its parts. */
@NullMarked
package org.covarion.charts.shewhart.internal.scatter;

import org.jspecify.annotations.NullMarked;
