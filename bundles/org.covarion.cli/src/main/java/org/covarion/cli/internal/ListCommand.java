package org.covarion.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.output.CatalogueJson;
import org.covarion.cli.internal.output.CatalogueText;
import org.covarion.runtime.Kind;
import org.covarion.workflow.Advice;
import org.covarion.workflow.internal.host.Listing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows what is installed. */
@Command(
    name = "list",
    customSynopsis = "covarion list [METHOD] [--json]",
    description = "Show the installed methods, or one of them with its parameters.",
    footerHeading = "%nExamples:%n",
    footer = {"  covarion list", "  covarion list mewmc"})
public final class ListCommand implements Callable<Integer> {
  private final Host host;

  @Parameters(
      arity = "0..1",
      paramLabel = "METHOD",
      description = "The id of the method to describe.")
  private @Nullable String id;

  @Mixin private final FormatOptions format = new FormatOptions();

  /** Makes the command. */
  public ListCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() {
    Advice advice = host.newAdvice();
    List<Listing> listings = Listing.of(host.catalogue(), advice);
    if (id != null) {
      listings = listings.stream().filter(each -> each.description().id().equals(id)).toList();
      if (listings.isEmpty()) {
        throw host.catalogue().unknown("method", id, Kind.ALL);
      }
    }
    if (format.isJson()) {
      host.print(CatalogueJson.of(listings), advice);
    } else if (id == null) {
      CatalogueText.overview(host.text(), listings);
    } else {
      listings.forEach(listing -> CatalogueText.detail(host.text(), listing));
    }
    host.warn(advice.warnings());
    return ExitCode.DONE;
  }
}
