/** The groups of options that several commands share. */
@NullMarked
package org.covarion.cli.internal.options;

import org.jspecify.annotations.NullMarked;
