/** Forecasts that take the autocorrelation out of a process. */
@NullMarked
package org.covarion.phase1.internal.prefilters;

import org.jspecify.annotations.NullMarked;
