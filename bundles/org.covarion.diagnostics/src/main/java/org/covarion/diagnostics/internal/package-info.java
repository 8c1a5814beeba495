/** What the diagnostics share. */
@NullMarked
package org.covarion.diagnostics.internal;

import org.jspecify.annotations.NullMarked;
