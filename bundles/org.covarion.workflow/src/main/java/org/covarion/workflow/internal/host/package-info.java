/**
 * What Covarion's own hosts share: saved baselines, the listing of methods, and the cache of
 * limits.
 */
@NullMarked
package org.covarion.workflow.internal.host;

import org.jspecify.annotations.NullMarked;
