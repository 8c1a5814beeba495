/** The pages that only Covarion's own hosts write: comparisons, dossiers and live pages. */
@NullMarked
package org.covarion.report.internal.host;

import org.jspecify.annotations.NullMarked;
