/** Tests that work the workbench through its controls, as a user would. */
@NullMarked
package org.covarion.ui.tests;

import org.jspecify.annotations.NullMarked;
