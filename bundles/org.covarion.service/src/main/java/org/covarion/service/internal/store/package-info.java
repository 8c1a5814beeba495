/** The SQLite store. */
@NullMarked
package org.covarion.service.internal.store;

import org.jspecify.annotations.NullMarked;
