package org.covarion.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.completion.Completions;
import org.covarion.cli.internal.completion.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Prints the script with which a shell completes commands, options and methods. */
@Command(
    name = "completion",
    customSynopsis = "covarion completion bash|zsh|fish",
    description = "Print a script that completes commands, options and the installed methods.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion completion bash > ~/.local/share/bash-completion/completions/covarion",
      "  source <(covarion completion zsh)"
    })
public final class CompletionCommand implements Callable<Integer> {
  private final Host host;
  private final Supplier<CommandSpec> commands;

  @Parameters(paramLabel = "SHELL", description = "bash, zsh or fish.")
  private Shell shell = Shell.BASH;

  /** Makes the command, given the root of all the commands. */
  public CompletionCommand(Host host, Supplier<CommandSpec> commands) {
    this.host = host;
    this.commands = commands;
  }

  @Override
  public Integer call() throws IOException {
    host.terminal()
        .out()
        .print(shell.script(new Completions(host.catalogue(), commands.get()).all()));
    return ExitCode.DONE;
  }
}
