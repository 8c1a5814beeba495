/** Charts of the moving mean vector. */
@NullMarked
package org.covarion.charts.ewma.internal.mean;

import org.jspecify.annotations.NullMarked;
