/** Diagnostics that choose the changed ones among all the means, spreads and correlations. */
@NullMarked
package org.covarion.diagnostics.internal.selection;

import org.jspecify.annotations.NullMarked;
