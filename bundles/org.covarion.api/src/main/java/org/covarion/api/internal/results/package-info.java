/** Results that one of Covarion's bundles makes and another writes out. */
@NullMarked
package org.covarion.api.internal.results;

import org.jspecify.annotations.NullMarked;
