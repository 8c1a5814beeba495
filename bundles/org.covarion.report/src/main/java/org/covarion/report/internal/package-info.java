/** The pieces of a report: the page, its sections and the points behind them. */
@NullMarked
package org.covarion.report.internal;

import org.jspecify.annotations.NullMarked;
