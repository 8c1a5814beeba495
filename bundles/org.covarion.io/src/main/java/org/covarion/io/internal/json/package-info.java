/** Writes JSON, and reads it strictly, with errors that name the place and the remedy. */
@NullMarked
package org.covarion.io.internal.json;

import org.jspecify.annotations.NullMarked;
