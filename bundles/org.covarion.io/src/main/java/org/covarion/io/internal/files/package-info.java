/** Files that appear whole, that are still growing, or that are only glanced at. */
@NullMarked
package org.covarion.io.internal.files;

import org.jspecify.annotations.NullMarked;
