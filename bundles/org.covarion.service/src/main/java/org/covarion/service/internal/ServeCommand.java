package org.covarion.service.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Extension;
import org.covarion.cli.Host;
import org.covarion.cli.Text;
import org.covarion.service.Connector;
import org.covarion.service.Foreground;
import org.covarion.service.Service;
import org.covarion.service.Surroundings;
import org.covarion.service.site.Site;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Adds {@code covarion serve}. */
@Component(service = Extension.class, property = Extension.NAME + "=serve")
public final class ServeCommand implements Extension {
  private final List<Connector> connectors = new CopyOnWriteArrayList<>();

  /** Takes a connector of another feature. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addConnector(Connector connector) {
    connectors.add(connector);
  }

  /** Forgets one. */
  public void removeConnector(Connector connector) {
    connectors.remove(connector);
  }

  @Override
  public Callable<Integer> command(Host host) {
    return new Serve(host, connectors);
  }

  @Command(
      name = "serve",
      description = "Monitor named streams continuously, and keep all that arrives.",
      footerHeading = "%nExample:%n",
      footer = {
        "  covarion serve site.json",
        "  curl --data-binary @new.csv http://127.0.0.1:8640/streams/a/rows",
        "",
        "where site.json is",
        "  {\"format\": 1, \"store\": \"store\", \"listen\": \"127.0.0.1:8640\",",
        "   \"streams\": [{\"name\": \"a\", \"plan\": \"plan.json\"}]}",
        "",
        "A bearer token in COVARION_TOKEN guards all but /health. Without one, only loopback will do."
      })
  private static final class Serve implements Callable<Integer> {
    private final Host host;
    private final List<Connector> connectors;

    @Parameters(
        paramLabel = "SITE.json",
        description = "The streams, their plans and their sources.")
    private Path file = Path.of("site.json");

    Serve(Host host, List<Connector> connectors) {
      this.host = host;
      this.connectors = connectors;
    }

    @Override
    public Integer call() throws InterruptedException {
      Site site = Site.read(file);
      Surroundings surroundings = Surroundings.of(host);
      Foreground.redirectLibraries(surroundings.log());
      host.warn(host.newAdvice().warnings());
      try (Service service = new Service(site, surroundings, connectors)) {
        host.text()
            .line(
                "Serving "
                    + Text.count(site.streams().size(), "stream")
                    + " at "
                    + service.address());
        host.text().flush();
        Foreground.await(new CountDownLatch(1), service::close);
      }
      return ExitCode.DONE;
    }
  }
}
