/** The routes and the live pages, on Jetty. */
@NullMarked
package org.covarion.service.internal.http;

import org.jspecify.annotations.NullMarked;
