/** Charts of a precision matrix that is estimated by the graphical lasso. */
@NullMarked
package org.covarion.charts.sparse.internal.lasso;

import org.jspecify.annotations.NullMarked;
