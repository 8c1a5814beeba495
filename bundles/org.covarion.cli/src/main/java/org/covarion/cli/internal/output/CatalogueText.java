package org.covarion.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.chart.LawFamily;
import org.covarion.api.chart.Traits;
import org.covarion.cli.Text;
import org.covarion.runtime.Kind;
import org.covarion.workflow.internal.host.Listing;

/** The catalogue as text. */
public final class CatalogueText {
  private CatalogueText() {}

  /** Prints a line for each method, in groups. */
  public static void overview(Text text, List<Listing> listings) {
    if (listings.stream().noneMatch(listing -> listing.kind().equals(Kind.CHART))) {
      text.line("No family of charts is installed.");
      text.line("");
    }
    Map<String, List<List<String>>> groups = new LinkedHashMap<>();
    for (Listing listing : listings) {
      Description about = listing.description();
      String noun = listing.kind().noun();
      String group =
          noun.substring(0, 1).toUpperCase(Locale.ROOT)
              + noun.substring(1)
              + (listing.traits().isPresent() ? "s: " + about.family() : "s");
      String sizes = listing.traits().map(traits -> traits.sizes().toString()).orElse("");
      groups
          .computeIfAbsent(group, unused -> new ArrayList<>())
          .add(List.of(about.id(), about.provenance().toString(), sizes, about.title()));
    }
    groups.forEach(
        (group, rows) -> {
          text.line(group);
          text.table(rows);
          text.line("");
        });
    text.line("'covarion list ID' describes one of them, with its parameters.");
  }

  private static String baseline(Traits traits) {
    if (traits.needsRows()) {
      return "needed, with its Phase I rows";
    }
    return traits.needsBaseline() ? "needed" : "not needed";
  }

  private static String rate(LawFamily laws) {
    return switch (laws) {
      case SIMULATED -> "the rate holds only for the law that the limits were found for";
      case ELLIPTICAL -> "the rate holds for any elliptical law";
      case ANY_CONTINUOUS -> "the rate holds for any continuous law";
    };
  }

  /** Prints all that one method declares. */
  public static void detail(Text text, Listing listing) {
    Description about = listing.description();
    text.line(about.id() + " (" + listing.kind().noun() + "): " + about.title());
    text.line(about.summary());
    List<List<String>> rows = new ArrayList<>();
    listing
        .traits()
        .ifPresent(
            traits -> {
              rows.add(List.of("detects", String.join(", ", Listing.detects(traits))));
              rows.add(List.of("subgroups", traits.sizes().toString()));
              rows.add(List.of("memory", traits.hasMemory() ? "yes" : "no"));
              rows.add(List.of("baseline", baseline(traits)));
              rows.add(List.of("false alarms", rate(traits.laws())));
              rows.add(List.of("invariance", Listing.invariance(traits)));
            });
    rows.add(List.of("provenance", about.provenance().toString()));
    rows.add(List.of("source", about.source()));
    rows.add(List.of("bundle", listing.origin().toString()));
    text.table(rows);
    if (!listing.parameters().isEmpty()) {
      text.line("Parameters, written " + about.id() + ":name=value,name=value");
      List<List<String>> parameters = new ArrayList<>();
      for (Parameter<?> parameter : listing.parameters()) {
        parameters.add(List.of(parameter.name(), parameter.meaning() + "."));
        parameters.add(
            List.of(
                "",
                "Choose " + parameter.domain() + ". Default: " + parameter.defaultText() + "."));
      }
      text.table(parameters);
    }
    text.line("");
  }
}
