/** Charts for the mean and the covariance together. */
@NullMarked
package org.covarion.charts.ewma.internal.joint;

import org.jspecify.annotations.NullMarked;
