package org.covarion.workflow.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Origin;
import org.covarion.api.Parameter;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.LawFamily;
import org.covarion.api.chart.Traits;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.ProviderException;
import org.covarion.workflow.Advice;

/**
 * All that one provider declares.
 *
 * @param kind its kind
 * @param description what it says of itself
 * @param origin its bundle
 * @param parameters its parameters
 * @param traits those of a chart, with its default settings
 */
public record Listing(
    Kind<?> kind,
    Description description,
    Origin origin,
    List<Parameter<?>> parameters,
    Optional<Traits> traits) {

  /** Lists the catalogue. A provider that fails is left out, with a warning. */
  public static List<Listing> of(Catalogue catalogue, Advice advice) {
    List<Listing> listings = new ArrayList<>();
    for (Kind<?> kind : Kind.ALL) {
      for (Installed<?> installed : catalogue.all(kind)) {
        try {
          listings.add(installed.call(provider -> of(kind, installed, provider)));
        } catch (ProviderException e) {
          advice.warn(e.getMessage() + ".");
        }
      }
    }
    return listings;
  }

  private static Listing of(Kind<?> kind, Installed<?> installed, Provider provider) {
    Optional<Traits> traits =
        kind.equals(Kind.CHART) && provider instanceof ChartProvider chart
            ? Optional.of(chart.traits(Settings.of(chart, Map.of())))
            : Optional.empty();
    return new Listing(
        kind, installed.description(), installed.origin(), provider.parameters(), traits);
  }

  /** Returns the changes that a chart detects, as users write them. */
  public static List<String> detects(Traits traits) {
    return traits.detects().stream().map(new Domain.Choice<>(Change.class)::format).toList();
  }

  /** Returns the laws under which it keeps its rate, likewise. */
  public static String laws(Traits traits) {
    return new Domain.Choice<>(LawFamily.class).format(traits.laws());
  }

  /** Returns what it is invariant to, likewise. */
  public static String invariance(Traits traits) {
    return new Domain.Choice<>(Invariance.class).format(traits.invariance());
  }
}
