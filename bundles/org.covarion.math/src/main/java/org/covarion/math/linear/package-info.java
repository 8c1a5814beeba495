/** Small dense matrices, held row by row in flat arrays, with no allocation in a chart's step. */
@NullMarked
package org.covarion.math.linear;

import org.jspecify.annotations.NullMarked;
