/** Reports for people: each is one HTML file that needs no network. */
@NullMarked
package org.covarion.report;

import org.jspecify.annotations.NullMarked;
