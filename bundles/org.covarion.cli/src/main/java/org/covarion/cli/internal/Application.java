package org.covarion.cli.internal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.covarion.cli.Cli;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Extension;
import org.covarion.cli.Host;
import org.covarion.cli.Terminal;
import org.covarion.runtime.Catalogue;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The headless Equinox application: one command, on the process's own streams. */
@SuppressWarnings(
    "SystemConsoleNull") // The launchers choose the console that is null off a terminal.
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext application) throws InvalidSyntaxException {

    Terminal terminal =
        new Terminal(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            System.getenv(),
            System.console() != null);
    Bundle bundle = FrameworkUtil.getBundle(Application.class);
    BundleContext context = bundle.getBundleContext();
    ServiceReference<Catalogue> reference = context.getServiceReference(Catalogue.class);
    if (reference == null) {
      terminal.err().append("covarion: the runtime bundle did not start; install again\n").flush();
      return ExitCode.FAULT;
    }
    String[] args = (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Host host = new Host(context.getService(reference), bundle.getVersion().toString(), terminal);
    int exit = Cli.run(host, extensions(context), Objects.requireNonNull(args));
    silenceLauncher();
    return exit;
  }

  /**
   * It would add a message of its own to any exit code but 0, or an empty line in place of that.
   */
  private static void silenceLauncher() {
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
  }

  private static Map<String, Supplier<Extension>> extensions(BundleContext context)
      throws InvalidSyntaxException {
    Map<String, Supplier<Extension>> extensions = new TreeMap<>();
    for (ServiceReference<Extension> each :
        context.getServiceReferences(Extension.class, "(" + Extension.NAME + "=*)")) {
      extensions.put(each.getProperty(Extension.NAME).toString(), () -> context.getService(each));
    }
    return extensions;
  }

  @Override
  public void stop() {
    // A command ends by itself, or with the process.
  }

  /** Whatever is piped or redirected is UTF-8; a console gets what it can show. */
  private static PrintWriter writer(FileDescriptor stream) {
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new PrintWriter(new FileOutputStream(stream), false, charset);
  }
}
