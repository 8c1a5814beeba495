/** The commands, and the Equinox application that runs them. */
@NullMarked
package org.covarion.cli.internal;

import org.jspecify.annotations.NullMarked;
