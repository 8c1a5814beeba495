/** The plumbing of the file formats. */
@NullMarked
package org.covarion.io.internal;

import org.jspecify.annotations.NullMarked;
