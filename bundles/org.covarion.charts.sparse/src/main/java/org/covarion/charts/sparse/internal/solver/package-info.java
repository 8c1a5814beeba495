/** The graphical lasso, which all the lasso charts share. */
@NullMarked
package org.covarion.charts.sparse.internal.solver;

import org.jspecify.annotations.NullMarked;
