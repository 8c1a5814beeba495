/** What the monitor and the simulator share: prepared charts, their memory and their requests. */
@NullMarked
package org.covarion.runtime.internal.engine;

import org.jspecify.annotations.NullMarked;
