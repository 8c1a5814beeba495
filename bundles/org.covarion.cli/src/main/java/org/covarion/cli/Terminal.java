package org.covarion.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Map;

/**
 * The surroundings of one command.
 *
 * @param in standard input
 * @param out standard output, which takes the result and nothing else
 * @param err standard error, which takes progress, warnings and errors
 * @param environment the environment variables
 * @param interactive whether a person is watching, so that a line can be redrawn
 */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean interactive) {}
