/** Control charts, drawn on a canvas. */
@NullMarked
package org.covarion.ui.internal.plot;

import org.jspecify.annotations.NullMarked;
