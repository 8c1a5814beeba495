/** Diagnostics that look at the covariance matrix alone. */
@NullMarked
package org.covarion.diagnostics.internal.covariance;

import org.jspecify.annotations.NullMarked;
