/** Statistics that charts of several families are built on. */
@NullMarked
package org.covarion.math.statistic;

import org.jspecify.annotations.NullMarked;
