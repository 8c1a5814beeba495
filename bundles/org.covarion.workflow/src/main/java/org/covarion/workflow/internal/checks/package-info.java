/** The checks of what limits assume of Phase I. */
@NullMarked
package org.covarion.workflow.internal.checks;

import org.jspecify.annotations.NullMarked;
