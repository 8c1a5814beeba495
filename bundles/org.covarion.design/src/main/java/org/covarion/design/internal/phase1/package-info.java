/** The simulation of whole Phase I data sets, for the limits of Phase I tests. */
@NullMarked
package org.covarion.design.internal.phase1;

import org.jspecify.annotations.NullMarked;
