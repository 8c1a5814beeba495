/** The catalogue of installed providers, and the monitor that runs their charts. */
@NullMarked
package org.covarion.runtime;

import org.jspecify.annotations.NullMarked;
