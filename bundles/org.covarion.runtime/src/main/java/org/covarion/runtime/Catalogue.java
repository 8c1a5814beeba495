package org.covarion.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Provider;
import org.covarion.runtime.internal.ClassPathProviders;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The providers that are installed now. In OSGi it is a service, which follows bundles as they come
 * and go. Any thread may use it.
 */
@ProviderType
public interface Catalogue {
  /** Returns the providers that the bundles on a plain class path declare, for use without OSGi. */
  static Catalogue onClassPath(ClassLoader loader) {
    return ClassPathProviders.load(loader);
  }

  /** Returns the providers of a kind, by family and then by id. */
  <P extends Provider> List<Installed<P>> all(Kind<P> kind);

  /** Says which providers are being refused, and why. */
  List<String> problems();

  /** Calls a listener, on any thread, whenever a provider has come or gone. */
  void addListener(Runnable listener);

  /** Stops calling it. */
  void removeListener(Runnable listener);

  /** The approval file that this site enforces, if any. Every provider on offer is then in it. */
  Optional<Path> approval();

  /** Returns the same with whatever the approval refuses, so that it can be validated. */
  Catalogue beforeApproval();

  /** The bundles. */
  Installation installation();

  /** Looks for a provider. */
  default <P extends Provider> Optional<Installed<P>> find(Kind<P> kind, String id) {
    return all(kind).stream().filter(each -> each.description().id().equals(id)).findAny();
  }

  /**
   * Returns a provider.
   *
   * @throws InputException if none has this id
   */
  default <P extends Provider> Installed<P> get(Kind<P> kind, String id) {
    return find(kind, id).orElseThrow(() -> unknown(kind.noun(), id, List.of(kind)));
  }

  /**
   * Returns the error for an id that none of these kinds has on offer, with the reason and the way
   * out.
   */
  InputException unknown(String noun, String id, List<Kind<?>> kinds);
}
