/** The speed of the simulator, measured through the public API. */
@NullMarked
package org.covarion.benchmark;

import org.jspecify.annotations.NullMarked;
