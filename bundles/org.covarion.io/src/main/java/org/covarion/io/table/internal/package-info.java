/** What the two halves of the reader share: rows of text, and the ways that cells are spelled. */
@NullMarked
package org.covarion.io.table.internal;

import org.jspecify.annotations.NullMarked;
