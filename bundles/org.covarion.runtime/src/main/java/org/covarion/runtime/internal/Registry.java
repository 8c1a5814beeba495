package org.covarion.runtime.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.covarion.api.Origin;
import org.covarion.api.Provider;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;

/**
 * The providers that have come and not gone. The first to claim an id holds it; a later one is
 * refused for as long as the first stays.
 */
final class Registry {
  private final List<Entry<?>> entries = new ArrayList<>();
  private final List<Broken> broken = new ArrayList<>();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  private record Entry<P extends Provider>(
      Kind<P> kind, Installed<P> installed, AtomicBoolean present) {
    String id() {
      return installed.description().id();
    }
  }

  private record Broken(Provider provider, String problem) {}

  /** Adds a provider. One that cannot describe itself is refused. */
  <P extends Provider> void add(Kind<P> kind, P provider, Origin origin) {
    AtomicBoolean present = new AtomicBoolean(true);
    Installed<P> installed;
    try {
      // Foreign code runs here, so no lock is held.
      installed = new Installed<>(provider, origin, present::get);
    } catch (RuntimeException | LinkageError e) {
      String problem = "A " + kind.noun() + " of " + origin + " is refused: it failed with " + e;
      synchronized (this) {
        broken.add(new Broken(provider, problem));
      }
      return;
    }
    synchronized (this) {
      entries.add(new Entry<>(kind, installed, present));
    }
    listeners.forEach(Runnable::run);
  }

  /** Removes a provider, and lets whatever is using it know. */
  void remove(Kind<?> kind, Provider provider) {
    forget(kind, provider);
    listeners.forEach(Runnable::run);
  }

  /** Those who are told when a provider has come or gone. */
  List<Runnable> listeners() {
    return listeners;
  }

  @SuppressWarnings("ReferenceEquality") // Two services may be equal, yet come and go apart.
  private synchronized void forget(Kind<?> kind, Provider provider) {
    broken.removeIf(each -> each.provider() == provider);
    for (Entry<?> entry : List.copyOf(entries)) {
      if (entry.kind().equals(kind) && entry.installed().provider() == provider) {
        entry.present().set(false);
        entries.remove(entry);
      }
    }
  }

  @SuppressWarnings("unchecked") // An entry's kind and its provider have the same type.
  synchronized <P extends Provider> List<Installed<P>> all(Kind<P> kind) {
    return entries.stream()
        .filter(entry -> entry.kind().equals(kind) && rival(entry).isEmpty())
        .map(entry -> (Installed<P>) entry.installed())
        .sorted(
            Comparator.comparing((Installed<P> each) -> each.description().family())
                .thenComparing(each -> each.description().id()))
        .toList();
  }

  synchronized List<String> problems() {
    List<String> problems = new ArrayList<>();
    broken.forEach(each -> problems.add(each.problem()));
    for (Entry<?> entry : entries) {
      rival(entry).ifPresent(holder -> problems.add(clash(entry, holder)));
    }
    return problems;
  }

  /** Returns the earlier entry that holds this one's id. */
  private Optional<Entry<?>> rival(Entry<?> entry) {
    for (Entry<?> other : entries) {
      if (other.installed() == entry.installed()) {
        break;
      }
      if (other.id().equals(entry.id()) && other.kind().equals(entry.kind())) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  private static String clash(Entry<?> refused, Entry<?> holder) {
    return "The %s '%s' of %s is refused: %s already provides that id. Remove one of the two."
        .formatted(
            refused.kind().noun(),
            refused.id(),
            refused.installed().origin(),
            holder.installed().origin());
  }
}
