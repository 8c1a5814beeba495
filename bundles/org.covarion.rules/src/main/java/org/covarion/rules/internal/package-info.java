/** The chart inside a rule, as every rule reads it. */
@NullMarked
package org.covarion.rules.internal;

import org.jspecify.annotations.NullMarked;
