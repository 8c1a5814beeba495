package org.covarion.cli.internal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.covarion.cli.Cli;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Extension;
import org.covarion.cli.Host;
import org.covarion.cli.Terminal;
import org.covarion.runtime.Catalogue;
import org.eclipse.osgi.service.environment.EnvironmentInfo;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The headless Equinox application: one command, on the process's own streams. It hands itself to
 * the framework's main thread, so that the product needs no extension registry to find it.
 */
@Component(
    service = {},
    immediate = true)
@SuppressWarnings(
    "SystemConsoleNull") // The launchers choose the console that is null off a terminal.
public final class Application {
  /** The framework property that a product sets to be the command line. */
  private static final String CHOSEN = "covarion.commandLine";

  private final BundleContext context;
  private final EnvironmentInfo environment;

  /** Queues the command, which runs once the framework has started. */
  @Activate
  public Application(
      BundleContext context,
      @Reference ApplicationLauncher launcher,
      @Reference EnvironmentInfo environment) {
    this.context = context;
    this.environment = environment;
    if (Boolean.parseBoolean(context.getProperty(CHOSEN))) {
      launcher.launch(unused -> run(), null);
    }
  }

  private int run() throws InvalidSyntaxException, IOException {
    Terminal terminal =
        new Terminal(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            System.getenv(),
            System.console() != null);
    ServiceReference<Catalogue> reference = context.getServiceReference(Catalogue.class);
    int exit;
    if (reference == null) {
      terminal.err().append("covarion: the runtime bundle did not start; install again\n").flush();
      exit = ExitCode.FAULT;
    } else {
      String version = context.getBundle().getVersion().toString();
      Host host = new Host(context.getService(reference), version, terminal);
      if (Boolean.getBoolean(Rehearsal.WANTED)) {
        Rehearsal.run(host);
      }
      exit = Cli.run(host, extensions(), environment.getNonFrameworkArgs());
    }
    report(exit);
    return exit;
  }

  /**
   * Gives the exit code to Equinox's launcher. That would add a message of its own to any code but
   * 0, or an empty line in place of the message.
   */
  private static void report(int exit) {
    System.setProperty("eclipse.exitcode", Integer.toString(exit));
    System.setProperty("eclipse.exitdata", "");
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
  }

  private Map<String, Supplier<Extension>> extensions() throws InvalidSyntaxException {
    Map<String, Supplier<Extension>> extensions = new TreeMap<>();
    for (ServiceReference<Extension> each :
        context.getServiceReferences(Extension.class, "(" + Extension.NAME + "=*)")) {
      extensions.put(each.getProperty(Extension.NAME).toString(), () -> context.getService(each));
    }
    return extensions;
  }

  /** Whatever is piped or redirected is UTF-8; a console gets what it can show. */
  private static PrintWriter writer(FileDescriptor stream) {
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new PrintWriter(new FileOutputStream(stream), false, charset);
  }
}
