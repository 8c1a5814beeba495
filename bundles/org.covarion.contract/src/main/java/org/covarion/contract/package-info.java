/** The checks that every chart and rule must pass, built-in or not. They need no test framework. */
@NullMarked
package org.covarion.contract;

import org.jspecify.annotations.NullMarked;
