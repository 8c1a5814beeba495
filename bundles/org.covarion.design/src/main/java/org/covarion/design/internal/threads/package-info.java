/** The threads on which long work runs. */
@NullMarked
package org.covarion.design.internal.threads;

import org.jspecify.annotations.NullMarked;
