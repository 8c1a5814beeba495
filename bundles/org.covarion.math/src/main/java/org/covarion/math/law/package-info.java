/** The in-control laws of chart statistics. */
@NullMarked
package org.covarion.math.law;

import org.jspecify.annotations.NullMarked;
