/** Limits that give a stated false-alarm rate, and the run lengths that follow from them. */
@NullMarked
package org.covarion.design;

import org.jspecify.annotations.NullMarked;
