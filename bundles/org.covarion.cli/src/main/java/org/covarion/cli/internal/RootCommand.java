package org.covarion.cli.internal;

import picocli.CommandLine.Command;

/** The bare {@code covarion}, which only lists the commands. */
@Command(
    name = "covarion",
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Multivariate statistical process control: says when the spread, correlation or mean of",
      "several measurements has changed, at a false-alarm rate that it keeps."
    },
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExample:%n",
    footer = {
      "  covarion monitor new.csv --reference phase1.csv --report report.html",
      "",
      "Exit codes: 0 the job ran; 2 bad input or usage; 3 a failed validation, or a signal under",
      "--fail-on-signal; 1 a fault of ours. In a checkout, 'covarion workbench' opens the desktop."
    })
public final class RootCommand {}
