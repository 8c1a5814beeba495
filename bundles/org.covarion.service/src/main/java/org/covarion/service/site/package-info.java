/** The site file: the streams, their plans and their sources. */
@NullMarked
package org.covarion.service.site;

import org.jspecify.annotations.NullMarked;
