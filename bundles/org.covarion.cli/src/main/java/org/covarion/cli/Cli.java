package org.covarion.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.cli.internal.ArlCommand;
import org.covarion.cli.internal.BaselineCommand;
import org.covarion.cli.internal.CompareCommand;
import org.covarion.cli.internal.DesignCommand;
import org.covarion.cli.internal.DiagnoseCommand;
import org.covarion.cli.internal.FeaturesCommand;
import org.covarion.cli.internal.ListCommand;
import org.covarion.cli.internal.MonitorCommand;
import org.covarion.cli.internal.RootCommand;
import org.covarion.cli.internal.ValidateCommand;
import org.covarion.cli.internal.options.Converters;
import org.covarion.runtime.ProviderException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
  /** How to get each command that a product may lack. */
  private static final Map<String, String> OPTIONAL =
      Map.of(
          "serve", "run 'covarion features install service --from REPOSITORY'",
          "audit", "run 'covarion features install service --from REPOSITORY'",
          "fleet", "run 'covarion features install kafka --from REPOSITORY'",
          "workbench", "unpack a covarion-workbench archive, or run it from a checkout");

  private Cli() {}

  /**
   * Returns the exit code.
   *
   * @param extensions the commands of optional features, by name
   */
  public static int run(Host host, Map<String, Supplier<Extension>> extensions, String... args) {
    Terminal terminal = host.terminal();
    String version = host.version();
    if (args.length > 0 && OPTIONAL.containsKey(args[0]) && !extensions.containsKey(args[0])) {
      host.error("command '" + args[0] + "': it is not installed; " + OPTIONAL.get(args[0]));
      return ExitCode.BAD_INPUT;
    }
    CommandLine commandLine = new CommandLine(new RootCommand());
    Stream.of(
            new MonitorCommand(host),
            new BaselineCommand(host),
            new DesignCommand(host),
            new ArlCommand(host),
            new CompareCommand(host),
            new DiagnoseCommand(host),
            new ListCommand(host),
            new ValidateCommand(host),
            new FeaturesCommand(host),
            new CommandLine.HelpCommand())
        .forEach(commandLine::addSubcommand);
    if (args.length == 0
        || args[0].equals("help")
        || !commandLine.getSubcommands().containsKey(args[0])) {
      extensions.forEach(
          (name, extension) -> commandLine.addSubcommand(name, extension.get().command(host)));
    }
    for (CommandLine each : commandLine.getSubcommands().values()) {
      style(each.getCommandSpec(), version);
    }
    style(commandLine.getCommandSpec(), version);
    Converters.register(commandLine);
    commandLine
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setParameterExceptionHandler((e, unused) -> misused(e, host))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, host));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      host.error("out of memory; give Java more, for instance with JAVA_OPTS=-Xmx8g");
      return ExitCode.FAULT;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static void style(CommandSpec command, String version) {
    command.version("Covarion " + version).mixinStandardHelpOptions(true);
    command.usageMessage().width(100).longOptionsMaxWidth(26).sortOptions(false);
    command
        .usageMessage()
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%n");
  }

  private static int misused(ParameterException fault, Host host) {
    host.error(String.valueOf(fault.getMessage()).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(fault, host.terminal().err());
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    host.terminal().err().println("'" + command + " --help' shows the options, with examples.");
    return ExitCode.BAD_INPUT;
  }

  private static int failed(Exception fault, Host host) {
    if (fault instanceof InputException) {
      host.error(String.valueOf(fault.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      host.error("a file could not be written: " + fault.getMessage() + "; check the disk");
      return ExitCode.BAD_INPUT;
    }
    if (fault instanceof ProviderException || fault instanceof CancellationException) {
      host.error(String.valueOf(fault.getMessage()));
    } else {
      host.error("this is a fault in Covarion; please report it with the lines below");
      fault.printStackTrace(host.terminal().err());
    }
    return ExitCode.FAULT;
  }
}
