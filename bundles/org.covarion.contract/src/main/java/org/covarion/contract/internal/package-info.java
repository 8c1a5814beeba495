/** The clauses of the contract. */
@NullMarked
package org.covarion.contract.internal;

import org.jspecify.annotations.NullMarked;
