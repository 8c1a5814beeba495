/** The two ways of filling a catalogue: from OSGi services, and from a plain class path. */
@NullMarked
package org.covarion.runtime.internal;

import org.jspecify.annotations.NullMarked;
