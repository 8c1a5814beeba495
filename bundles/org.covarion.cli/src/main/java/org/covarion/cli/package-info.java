/** The command line, as something that can be run within a process. */
@NullMarked
package org.covarion.cli;

import org.jspecify.annotations.NullMarked;
