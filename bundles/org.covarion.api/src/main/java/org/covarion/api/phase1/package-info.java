/** Phase I: the services that estimate a baseline and test the data that it came from. */
@NullMarked
package org.covarion.api.phase1;

import org.jspecify.annotations.NullMarked;
