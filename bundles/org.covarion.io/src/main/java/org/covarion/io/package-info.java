/** The files that Covarion keeps, and the documents that it writes for other programs. */
@NullMarked
package org.covarion.io;

import org.jspecify.annotations.NullMarked;
