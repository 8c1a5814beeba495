/** What Covarion stores and prints, as JSON. */
@NullMarked
package org.covarion.io.internal.documents;

import org.jspecify.annotations.NullMarked;
