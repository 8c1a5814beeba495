/** What the nonparametric charts share. */
@NullMarked
package org.covarion.charts.nonparametric.internal;

import org.jspecify.annotations.NullMarked;
