package org.covarion.service.internal.store;

import org.covarion.service.scoring.StreamState;

/**
 * A stream as of its last commit.
 *
 * @param state what its charts remember
 * @param rows how many rows it has accepted
 * @param waiting how many of those wait for a chart
 * @param alarms how many alarms it has raised
 * @param acknowledged how many of those have been acknowledged
 * @param rejected how many messages it has set aside
 */
public record Standing(
    StreamState state, long rows, long waiting, long alarms, long acknowledged, long rejected) {}
