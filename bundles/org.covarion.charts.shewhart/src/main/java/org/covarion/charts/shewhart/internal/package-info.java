/** What the charts of this family share. */
@NullMarked
package org.covarion.charts.shewhart.internal;

import org.jspecify.annotations.NullMarked;
