package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.covarion.cli.Cli;
import org.covarion.cli.Host;
import org.covarion.cli.Terminal;
import org.covarion.service.Service;
import org.covarion.service.Surroundings;
import org.covarion.service.internal.AuditCommand;
import org.covarion.service.site.Site;
import org.covarion.tests.Command;
import org.covarion.tests.Product;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that run a service inside this process. */
abstract class InProcess {
  /** Held, as a logger that nothing holds forgets its level. */
  private static final Logger JETTY = Logger.getLogger("org.eclipse.jetty");

  @TempDir Path folder;
  final List<String> log = new CopyOnWriteArrayList<>();
  final Map<String, String> environment =
      new HashMap<>(Map.of("COVARION_CACHE", "target/test-cache"));
  Client client;
  private Service service;

  /** Starts a service of these streams, with any other members of a site file after a comma. */
  void start(String streams, String more) throws IOException {
    Client.site(folder, "'streams': [" + streams + "]" + more);
    restart();
  }

  void restart() {
    stop();
    service = open();
    client = new Client(service.address());
  }

  Service open() {
    JETTY.setLevel(Level.WARNING);
    return new Service(
        Site.read(folder.resolve("site.json")),
        new Surroundings(Product.CATALOGUE, "test", environment, log::add),
        List.of());
  }

  @AfterEach
  void stop() {
    if (service != null) {
      service.close();
      service = null;
    }
  }

  /** Runs {@code covarion audit} on the site. Both its streams are in the output. */
  Command auditWith(String... options) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out);
    Host host =
        new Host(
            Product.CATALOGUE,
            "test",
            new Terminal(InputStream.nullInputStream(), both, both, Map.of(), false));
    String[] args =
        Stream.concat(
                Stream.of("audit", folder.resolve("site.json").toString()), Stream.of(options))
            .toArray(String[]::new);
    int exit = Cli.run(host, Map.of("audit", AuditCommand::new), args);
    return new Command(exit, out.toString(), out.toString());
  }

  String audit(int exit, String... options) {
    Command audit = auditWith(options);
    assertEquals(exit, audit.exit(), audit.out());
    return audit.out();
  }

  static void assertHas(Object whole, String... parts) {
    for (String part : parts) {
      assertTrue(whole.toString().contains(part), "'" + part + "' is not in: " + whole);
    }
  }
}
