/** A plain Eclipse window, which shows whatever perspective its product names. */
@NullMarked
package org.covarion.rcp.internal;

import org.jspecify.annotations.NullMarked;
