/** From messages to points and alarms, whatever keeps the state. */
@NullMarked
package org.covarion.service.scoring;

import org.jspecify.annotations.NullMarked;
