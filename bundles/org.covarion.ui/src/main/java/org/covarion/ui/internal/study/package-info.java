/** What an editor holds: the user's choices, and the jobs that turn them into results. */
@NullMarked
package org.covarion.ui.internal.study;

import org.jspecify.annotations.NullMarked;
