/** The Phase I tests. */
@NullMarked
package org.covarion.phase1.internal.tests;

import org.jspecify.annotations.NullMarked;
