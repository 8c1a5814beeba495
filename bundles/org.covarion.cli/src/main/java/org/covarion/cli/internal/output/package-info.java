/** Results as text for people, and as JSON for programs. */
@NullMarked
package org.covarion.cli.internal.output;

import org.jspecify.annotations.NullMarked;
