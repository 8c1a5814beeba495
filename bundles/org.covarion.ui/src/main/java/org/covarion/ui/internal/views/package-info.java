/** The views beside a study. */
@NullMarked
package org.covarion.ui.internal.views;

import org.jspecify.annotations.NullMarked;
