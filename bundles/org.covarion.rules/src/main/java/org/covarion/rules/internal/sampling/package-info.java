/** Rules that tell the operator when, or how much, to sample. */
@NullMarked
package org.covarion.rules.internal.sampling;

import org.jspecify.annotations.NullMarked;
