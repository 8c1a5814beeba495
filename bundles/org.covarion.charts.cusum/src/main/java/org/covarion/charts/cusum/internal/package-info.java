/** What the charts of this family share. */
@NullMarked
package org.covarion.charts.cusum.internal;

import org.jspecify.annotations.NullMarked;
