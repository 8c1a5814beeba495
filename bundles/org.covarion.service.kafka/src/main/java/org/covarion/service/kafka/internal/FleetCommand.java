package org.covarion.service.kafka.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Extension;
import org.covarion.cli.Host;
import org.covarion.service.Foreground;
import org.covarion.service.Surroundings;
import org.covarion.service.site.Site;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Adds {@code covarion fleet}. */
@Component(service = Extension.class, property = Extension.NAME + "=fleet")
public final class FleetCommand implements Extension {
  @Override
  public Callable<Integer> command(Host host) {
    return new Run(host);
  }

  @Command(
      name = "fleet",
      description = "Monitor a site's streams on Kafka, as one of any number of instances.",
      footerHeading = "%nExample:%n",
      footer = {
        "  covarion fleet site.json",
        "",
        "where site.json is",
        "  {\"format\": 1, \"kafka\": {\"bootstrap\": \"127.0.0.1:9092\"},",
        "   \"streams\": [{\"name\": \"a\", \"plan\": \"plan.json\"}]}"
      })
  private static final class Run implements Callable<Integer> {
    private final Host host;

    @Parameters(paramLabel = "SITE.json", description = "The streams, their plans and the brokers.")
    private Path file = Path.of("site.json");

    Run(Host host) {
      this.host = host;
    }

    @Override
    public Integer call() throws InterruptedException {
      Surroundings surroundings = Surroundings.of(host);
      Foreground.redirectLibraries(surroundings.log());
      new Fleet(Site.read(file), surroundings).run();
      return ExitCode.FAULT;
    }
  }
}
