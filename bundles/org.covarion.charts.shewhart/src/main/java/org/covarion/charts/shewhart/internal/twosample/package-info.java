/** Charts that test each subgroup against Phase I, as one sample against another. */
@NullMarked
package org.covarion.charts.shewhart.internal.twosample;

import org.jspecify.annotations.NullMarked;
