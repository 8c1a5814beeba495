/** Changes what a product has installed, by way of the p2 director that lies in it. */
@NullMarked
package org.covarion.cli.internal.features;

import org.jspecify.annotations.NullMarked;
