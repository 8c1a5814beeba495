/** Studies of run lengths: changes to a process, the ranking of charts, and the tuning of one. */
@NullMarked
package org.covarion.workflow.internal.study;

import org.jspecify.annotations.NullMarked;
