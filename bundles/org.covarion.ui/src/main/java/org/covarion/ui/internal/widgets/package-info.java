/** Forms, lists and notices that the pages and views share. */
@NullMarked
package org.covarion.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
