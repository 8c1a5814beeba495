/** Strict reading of JSON, with errors that name the place, the value and the remedy. */
@NullMarked
package org.covarion.io.json;

import org.jspecify.annotations.NullMarked;
