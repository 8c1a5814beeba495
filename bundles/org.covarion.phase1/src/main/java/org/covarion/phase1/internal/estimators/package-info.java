/** The estimators of a baseline: classical, robust and regularised. */
@NullMarked
package org.covarion.phase1.internal.estimators;

import org.jspecify.annotations.NullMarked;
