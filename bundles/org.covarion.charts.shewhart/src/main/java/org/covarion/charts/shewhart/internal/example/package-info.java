/** A worked example on which several charts are checked. */
@NullMarked
package org.covarion.charts.shewhart.internal.example;

import org.jspecify.annotations.NullMarked;
