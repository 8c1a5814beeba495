/** Charts that test each sample against the Phase I data that the baseline came from. */
@NullMarked
package org.covarion.charts.shewhart.internal.twosample;

import org.jspecify.annotations.NullMarked;
