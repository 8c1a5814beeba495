/**
 * The jobs that every host offers, from files to results, with their defaults and their warnings.
 */
@NullMarked
package org.covarion.workflow;

import org.jspecify.annotations.NullMarked;
