/** Rules that look at several samples together. */
@NullMarked
package org.covarion.rules.internal.runs;

import org.jspecify.annotations.NullMarked;
