package org.covarion.ui.internal.study;

/**
 * What is monitored. None of this is part of a plan.
 *
 * @param table the new data
 * @param restart whether the charts start afresh after each signal
 * @param follow whether rows are scored as they are added to the file
 */
public record Watch(TableChoice table, boolean restart, boolean follow) {}
