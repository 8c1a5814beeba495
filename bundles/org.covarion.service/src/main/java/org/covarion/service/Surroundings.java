package org.covarion.service;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.api.model.Plan;
import org.covarion.cli.Host;
import org.covarion.cli.Text;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ProviderException;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.host.DiskCache;

/**
 * What a service is given by its host.
 *
 * @param catalogue the installed providers
 * @param version the release of Covarion
 * @param environment the environment variables
 * @param log takes lines for whoever runs the service, from any thread
 */
public record Surroundings(
    Catalogue catalogue, String version, Map<String, String> environment, Consumer<String> log) {
  /** Returns those of a command, whose log goes to standard error with the time. */
  public static Surroundings of(Host host) {
    Text err = new Text(host.terminal().err());
    return new Surroundings(
        host.catalogue(),
        host.version(),
        host.terminal().environment(),
        line -> {
          err.line(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + line);
          err.flush();
        });
  }

  /** Returns what finds limits for subgroups of other sizes. */
  public Designer designer() {
    int threads = Runtime.getRuntime().availableProcessors();
    return new Designer(
        catalogue, new Resources(threads, DiskCache.standard(environment), Progress.NONE));
  }

  /** Returns the doubts about a plan, such as that a chart of it is not installed. */
  public List<String> review(Plan plan) {
    Advice advice = new Advice();
    try {
      new Planning(catalogue, designer()).review(plan, advice);
    } catch (InputException | ProviderException e) {
      advice.warn(e.getMessage() + ".");
    }
    return advice.warnings();
  }
}
