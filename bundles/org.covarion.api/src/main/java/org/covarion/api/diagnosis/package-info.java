/** What follows an alarm: when the change began, and what it was. */
@NullMarked
package org.covarion.api.diagnosis;

import org.jspecify.annotations.NullMarked;
