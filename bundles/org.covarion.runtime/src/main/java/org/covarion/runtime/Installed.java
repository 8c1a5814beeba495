package org.covarion.runtime;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.covarion.api.Description;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.api.Provider;

/**
 * A provider as the catalogue holds it.
 *
 * @param <P> its service interface
 */
public final class Installed<P extends Provider> {
  private final P provider;
  private final Description description;
  private final Origin origin;
  private final BooleanSupplier present;

  /** Wraps a provider, with a way to tell whether its service is still registered. */
  public Installed(P provider, Origin origin, BooleanSupplier present) {
    this.provider = provider;
    this.description = provider.description();
    this.origin = origin;
    this.present = present;
  }

  /** The provider itself. */
  public P provider() {
    return provider;
  }

  /** What it says of itself. */
  public Description description() {
    return description;
  }

  /** The bundle that it came from. */
  public Origin origin() {
    return origin;
  }

  /**
   * Checks that its service is still registered.
   *
   * @throws ProviderException if it has left
   */
  public void checkPresent() {
    if (!present.getAsBoolean()) {
      throw ProviderException.gone(description.id(), origin);
    }
  }

  /** Calls it, and lays any fault that is not the user's at the door of its bundle. */
  public <T> T call(Function<P, T> action) {
    try {
      return action.apply(provider);
    } catch (InputException | ProviderException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw ProviderException.failed(description.id(), origin.toString(), e);
    }
  }
}
