/** The data that flow through Covarion: subgroups, baselines, plans and monitored points. */
@NullMarked
package org.covarion.api.model;

import org.jspecify.annotations.NullMarked;
