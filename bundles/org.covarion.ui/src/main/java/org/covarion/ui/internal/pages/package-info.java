/** The pages of a study, one for each step of the work. */
@NullMarked
package org.covarion.ui.internal.pages;

import org.jspecify.annotations.NullMarked;
