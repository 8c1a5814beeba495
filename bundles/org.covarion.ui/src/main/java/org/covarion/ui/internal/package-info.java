/** The workbench: its perspective, commands, preferences and text. */
@NullMarked
package org.covarion.ui.internal;

import org.jspecify.annotations.NullMarked;
