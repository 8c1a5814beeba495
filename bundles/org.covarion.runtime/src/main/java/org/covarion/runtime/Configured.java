package org.covarion.runtime;

import java.util.function.BiFunction;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.Spec;

/**
 * A provider with checked settings.
 *
 * @param <P> its service interface
 * @param installed the provider
 * @param settings the values of its parameters
 */
public record Configured<P extends Provider>(Installed<P> installed, Settings settings) {

  /**
   * Looks up what a user named, and checks its parameters.
   *
   * @throws org.covarion.api.InputException if it is not installed, or a parameter is wrong
   */
  public static <P extends Provider> Configured<P> of(
      Catalogue catalogue, Kind<P> kind, Spec spec) {
    Installed<P> installed = catalogue.get(kind, spec.id());
    return new Configured<>(
        installed, installed.call(provider -> Settings.of(provider, spec.arguments())));
  }

  /** The provider's id. */
  public String id() {
    return installed.description().id();
  }

  /** The provider itself. */
  public P provider() {
    return installed.provider();
  }

  /** Calls the provider with its settings, as {@link Installed#call} does. */
  public <T> T call(BiFunction<P, Settings, T> action) {
    return installed.call(provider -> action.apply(provider, settings));
  }
}
