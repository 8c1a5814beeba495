/** Diagnostics that judge a variable alone, or given others. */
@NullMarked
package org.covarion.diagnostics.internal.conditional;

import org.jspecify.annotations.NullMarked;
