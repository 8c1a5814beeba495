package org.covarion.runtime.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.covarion.api.Origin;
import org.covarion.api.Provider;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.jspecify.annotations.Nullable;

/** A provider that a bundle offers. It is made when it is first needed, or to learn its id. */
final class Offer<P extends Provider> {
  private final Kind<P> kind;
  private final Origin origin;
  private final Optional<String> knownId;
  private final Supplier<@Nullable P> maker;
  private volatile @Nullable Installed<P> installed;
  private volatile @Nullable String failure;
  private volatile boolean present = true;

  Offer(Kind<P> kind, Origin origin, Optional<String> knownId, Supplier<@Nullable P> maker) {
    this.kind = kind;
    this.origin = origin;
    this.knownId = knownId;
    this.maker = maker;
  }

  Kind<P> kind() {
    return kind;
  }

  Origin origin() {
    return origin;
  }

  /** Returns its id, if that is known and it has not failed. This makes nothing. */
  Optional<String> id() {
    Installed<P> made = installed;
    if (made != null) {
      return Optional.of(made.description().id());
    }
    return failure == null ? knownId : Optional.empty();
  }

  /** Returns the provider, unless it fails. Foreign code runs here, so no lock may be held. */
  Optional<Installed<P>> make() {
    if (installed == null && failure == null && present) {
      try {
        P provider = maker.get();
        if (provider == null) {
          failure = "it could not be started";
        } else {
          keep(new Installed<>(provider, origin, () -> present));
        }
      } catch (RuntimeException | LinkageError e) {
        failure = "it failed with " + e;
      }
    }
    return Optional.ofNullable(installed);
  }

  private synchronized void keep(Installed<P> made) {
    if (installed == null) {
      installed = made;
    }
  }

  /** Says why it is refused, if it could not be made or could not describe itself. */
  Optional<String> problem() {
    return Optional.ofNullable(failure)
        .map(reason -> "A " + kind.noun() + " of " + origin + " is refused: " + reason);
  }

  /** Lets whatever is using it know that it has gone. */
  void withdraw() {
    present = false;
  }
}
