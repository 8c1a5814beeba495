package org.covarion.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.covarion.api.InputException;
import org.covarion.cli.internal.ArlCommand;
import org.covarion.cli.internal.BaselineCommand;
import org.covarion.cli.internal.CompareCommand;
import org.covarion.cli.internal.CompletionCommand;
import org.covarion.cli.internal.DesignCommand;
import org.covarion.cli.internal.DiagnoseCommand;
import org.covarion.cli.internal.FeaturesCommand;
import org.covarion.cli.internal.ListCommand;
import org.covarion.cli.internal.MonitorCommand;
import org.covarion.cli.internal.RootCommand;
import org.covarion.cli.internal.ValidateCommand;
import org.covarion.cli.internal.options.Converters;
import org.covarion.runtime.ProviderException;
import org.covarion.runtime.internal.site.FeatureIndex;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
  /** The commands of every product, in the order of the help. */
  private static final List<String> BUILT_IN =
      List.of(
          "monitor",
          "baseline",
          "design",
          "arl",
          "compare",
          "diagnose",
          "list",
          "validate",
          "features",
          "completion",
          "help");

  private final Host host;
  private final Map<String, Supplier<Extension>> extensions;

  private Cli(Host host, Map<String, Supplier<Extension>> extensions) {
    this.host = host;
    this.extensions = extensions;
  }

  /**
   * Returns the exit code.
   *
   * @param extensions the commands of optional features, by name
   */
  public static int run(Host host, Map<String, Supplier<Extension>> extensions, String... args) {
    Terminal terminal = host.terminal();
    try {
      return new Cli(host, extensions).execute(args);
    } catch (OutOfMemoryError e) {
      host.error("out of memory; give Java more, for instance with JAVA_OPTS=-Xmx8g");
      return ExitCode.FAULT;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private int execute(String... args) {
    String name = args.length == 0 ? "" : args[0];
    if (!name.equals("help") && names().contains(name)) {
      // Reading a command's annotations takes time, so the others are left out.
      return parser(List.of(name)).execute(args);
    }
    Optional<String> remedy =
        name.equals("workbench")
            ? Optional.of("unpack a covarion-workbench archive, or run it from a checkout")
            : FeatureIndex.remedy(host.catalogue().installation(), "command", name);
    if (remedy.isPresent()) {
      host.error("command '" + name + "': it is not installed; " + remedy.get());
      return ExitCode.BAD_INPUT;
    }
    return parser(names()).execute(args);
  }

  private List<String> names() {
    Set<String> names = new LinkedHashSet<>(BUILT_IN);
    names.addAll(extensions.keySet());
    return List.copyOf(names);
  }

  private Object command(String name) {
    return switch (name) {
      case "monitor" -> new MonitorCommand(host);
      case "baseline" -> new BaselineCommand(host);
      case "design" -> new DesignCommand(host);
      case "arl" -> new ArlCommand(host);
      case "compare" -> new CompareCommand(host);
      case "diagnose" -> new DiagnoseCommand(host);
      case "list" -> new ListCommand(host);
      case "validate" -> new ValidateCommand(host);
      case "features" -> new FeaturesCommand(host);
      case "completion" -> new CompletionCommand(host, () -> parser(names()).getCommandSpec());
      case "help" -> new CommandLine.HelpCommand();
      default -> Objects.requireNonNull(extensions.get(name)).get().command(host);
    };
  }

  private CommandLine parser(List<String> commands) {
    CommandLine parser = new CommandLine(new RootCommand());
    style(parser.getCommandSpec(), host.version());
    for (String name : commands) {
      CommandLine command = new CommandLine(command(name));
      style(command.getCommandSpec(), host.version());
      parser.addSubcommand(name, command);
    }
    Converters.register(parser);
    return parser
        .setOut(host.terminal().out())
        .setErr(host.terminal().err())
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setParameterExceptionHandler((e, unused) -> misused(e, host))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, host));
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
