/** Rows that arrive a few at a time, and are gathered into samples. */
@NullMarked
package org.covarion.io.internal.messages;

import org.jspecify.annotations.NullMarked;
