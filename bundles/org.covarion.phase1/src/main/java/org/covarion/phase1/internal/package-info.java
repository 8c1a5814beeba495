/** The estimators and the Phase I tests. */
@NullMarked
package org.covarion.phase1.internal;

import org.jspecify.annotations.NullMarked;
