package org.covarion.cli.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.InputException;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.features.Action;
import org.covarion.cli.internal.features.Feature;
import org.covarion.cli.internal.features.Features;
import org.covarion.cli.internal.features.Repositories;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.io.internal.json.Json;
import org.covarion.workflow.Advice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists, installs and removes features. */
@Command(
    name = "features",
    customSynopsis = {
      "covarion features list [--from REPOSITORY]",
      "       covarion features install NAME... --from REPOSITORY",
      "       covarion features install FILE.jar",
      "       covarion features remove NAME..."
    },
    description =
        "List, install and remove families of charts and other features. A failure leaves the product as it was.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion features install cusum ewma --from covarion-repository.zip",
      "  covarion features install my-chart.jar",
      "  covarion features remove sparse"
    })
public final class FeaturesCommand implements Callable<Integer> {
  private final Host host;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "ACTION",
      description = "list (the default), install or remove.")
  private Action action = Action.LIST;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME",
      description = "A feature as 'features list' names it, or the jar of one bundle.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "REPOSITORY",
      description = "A p2 repository: a folder, a zip file or a URL.")
  private @Nullable String from;

  @Mixin private final FormatOptions format = new FormatOptions();

  /** Makes the command. */
  public FeaturesCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    if ((action == Action.LIST) != names.isEmpty()) {
      throw new InputException(
          "features " + action.name().toLowerCase(Locale.ROOT),
          names.isEmpty() ? "nothing is named" : "it takes no name",
          "'covarion features --help' shows examples");
    }
    Path home =
        host.catalogue()
            .installation()
            .home()
            .orElseThrow(
                () ->
                    new InputException(
                        "features",
                        "this is no installed product",
                        "run it from an unpacked archive"));
    Optional<URI> repository = Optional.ofNullable(from).map(Repositories::address);
    List<Feature> shown;
    try (Features features = new Features(home)) {
      shown =
          switch (action) {
            case INSTALL -> features.install(names, repository);
            case REMOVE -> features.remove(names);
            case LIST ->
                repository.isPresent()
                    ? features.offeredBy(repository.get())
                    : features.installed();
          };
    }
    Advice advice = new Advice();
    if (action == Action.INSTALL && host.catalogue().approval().isPresent()) {
      advice.warn(
          "This site enforces an approval, so what is new is refused until 'covarion validate --approve' has passed it.");
    }
    if (action == Action.INSTALL && from != null && Repositories.isPlainHttp(from)) {
      advice.warn("Nothing vouches for code that comes over plain http; prefer https or a file.");
    }
    print(shown, advice);
    host.warn(advice.warnings());
    return ExitCode.DONE;
  }

  private void print(List<Feature> features, Advice advice) {
    if (format.isJson()) {
      JsonObject json = new JsonObject();
      json.add("features", Json.array(features, FeaturesCommand::json));
      host.print(json, advice);
      return;
    }
    String heading =
        switch (action) {
          case INSTALL -> "Installed";
          case REMOVE -> "Removed";
          case LIST -> from == null ? "Installed beside the core" : "In " + from;
        };
    host.text().line(heading + (features.isEmpty() ? ": nothing" : ":"));
    host.text().table(features.stream().map(each -> List.of(each.name(), each.version())).toList());
  }

  private static JsonObject json(Feature feature) {
    JsonObject json = new JsonObject();
    json.addProperty("name", feature.name());
    json.addProperty("id", feature.unit());
    json.addProperty("version", feature.version());
    return json;
  }
}
