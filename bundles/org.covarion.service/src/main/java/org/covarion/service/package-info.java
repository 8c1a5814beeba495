/** The running service, as its optional sources and outlets see it. */
@NullMarked
package org.covarion.service;

import org.jspecify.annotations.NullMarked;
