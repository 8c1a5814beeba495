/** Charts that learn the process as they go, and so need no Phase I. */
@NullMarked
package org.covarion.charts.ewma.internal.learning;

import org.jspecify.annotations.NullMarked;
