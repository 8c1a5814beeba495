/** Baselines and plans as files, and points as a table. */
@NullMarked
package org.covarion.io;

import org.jspecify.annotations.NullMarked;
