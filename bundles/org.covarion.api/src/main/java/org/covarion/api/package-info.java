/** What every kind of method has in common: its description, its parameters and its errors. */
@NullMarked
package org.covarion.api;

import org.jspecify.annotations.NullMarked;
