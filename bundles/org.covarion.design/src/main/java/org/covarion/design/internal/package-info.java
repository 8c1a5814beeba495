/** The calibration of limits, and the simulator behind it. */
@NullMarked
package org.covarion.design.internal;

import org.jspecify.annotations.NullMarked;
