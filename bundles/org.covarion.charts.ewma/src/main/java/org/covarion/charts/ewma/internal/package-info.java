/** What the charts of this family share. */
@NullMarked
package org.covarion.charts.ewma.internal;

import org.jspecify.annotations.NullMarked;
