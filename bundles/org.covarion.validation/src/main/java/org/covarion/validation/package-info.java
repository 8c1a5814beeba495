/**
 * Qualifies an installation: its bytes against their checksums, and its methods against their
 * promises.
 */
@NullMarked
package org.covarion.validation;

import org.jspecify.annotations.NullMarked;
