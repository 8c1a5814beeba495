/** Folders in which gauges drop files, or add to them. */
@NullMarked
package org.covarion.service.internal.folder;

import org.jspecify.annotations.NullMarked;
