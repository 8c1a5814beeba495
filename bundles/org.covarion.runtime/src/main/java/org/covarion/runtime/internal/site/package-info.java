/** What a site has approved, and the digests by which bytes are recognised. */
@NullMarked
package org.covarion.runtime.internal.site;

import org.jspecify.annotations.NullMarked;
