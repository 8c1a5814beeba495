/** Completion for shells, derived from what the commands declare. */
@NullMarked
package org.covarion.cli.internal.completion;

import org.jspecify.annotations.NullMarked;
