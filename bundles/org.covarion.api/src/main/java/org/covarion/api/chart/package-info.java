/** What a chart or a rule implements. Start at {@link org.covarion.api.chart.ChartProvider}. */
@NullMarked
package org.covarion.api.chart;

import org.jspecify.annotations.NullMarked;
