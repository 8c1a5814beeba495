/** Samples, real and simulated, and the board on which a chart puts its statistics. */
@NullMarked
package org.covarion.math.sample;

import org.jspecify.annotations.NullMarked;
