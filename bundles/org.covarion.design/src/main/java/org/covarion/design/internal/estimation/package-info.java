/** Draws the errors that a baseline may have, by simulating the Phase I that it came from. */
@NullMarked
package org.covarion.design.internal.estimation;

import org.jspecify.annotations.NullMarked;
