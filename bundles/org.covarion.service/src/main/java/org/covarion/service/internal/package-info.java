/** The streams of a running service, their alarms, and the commands. */
@NullMarked
package org.covarion.service.internal;

import org.jspecify.annotations.NullMarked;
