/** Charts that test a moving window of rows. */
@NullMarked
package org.covarion.charts.nonparametric.internal.window;

import org.jspecify.annotations.NullMarked;
