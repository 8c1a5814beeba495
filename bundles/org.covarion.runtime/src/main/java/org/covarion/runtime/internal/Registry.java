package org.covarion.runtime.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.covarion.api.Provider;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;

/**
 * The providers that have come and not gone. The first to claim an id holds it; a later one is
 * refused for as long as the first stays.
 */
final class Registry {
  private final List<Offer<?>> offers = new CopyOnWriteArrayList<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  void add(Offer<?> offer) {
    if (offer.id().isEmpty()) {
      offer.make();
    }
    offers.add(offer);
    listeners.forEach(Runnable::run);
  }

  void remove(Offer<?> offer) {
    offer.withdraw();
    offers.remove(offer);
    listeners.forEach(Runnable::run);
  }

  /** Those who are told when a provider has come or gone. */
  List<Runnable> listeners() {
    return listeners;
  }

  /** Returns the holder of an id, and makes no other provider. */
  <P extends Provider> Optional<Installed<P>> find(Kind<P> kind, String id) {
    for (Offer<P> offer : offersOf(kind)) {
      if (id.equals(offer.id().orElse(null))) {
        Optional<Installed<P>> made = offer.make();
        if (made.isPresent() && made.get().description().id().equals(id)) {
          return made;
        }
      }
    }
    return Optional.empty();
  }

  <P extends Provider> List<Installed<P>> all(Kind<P> kind) {
    Map<String, Installed<P>> holders = new TreeMap<>();
    for (Offer<P> offer : offersOf(kind)) {
      offer.make().ifPresent(made -> holders.putIfAbsent(made.description().id(), made));
    }
    List<Installed<P>> all = new ArrayList<>(holders.values());
    all.sort(Comparator.comparing(each -> each.description().family()));
    return all;
  }

  List<String> problems() {
    List<String> problems = new ArrayList<>();
    Map<List<String>, Offer<?>> holders = new HashMap<>();
    for (Offer<?> offer : offers) {
      offer.problem().ifPresent(problems::add);
      String noun = offer.kind().noun();
      String id = offer.id().orElse(null);
      Offer<?> holder = id == null ? null : holders.putIfAbsent(List.of(noun, id), offer);
      if (holder != null) {
        problems.add(
            "The %s '%s' of %s is refused: %s already provides that id. Remove one of the two."
                .formatted(noun, id, offer.origin(), holder.origin()));
      }
    }
    return problems;
  }

  @SuppressWarnings("unchecked") // An offer's kind and its provider have the same type.
  private <P extends Provider> List<Offer<P>> offersOf(Kind<P> kind) {
    List<Offer<P>> found = new ArrayList<>();
    for (Offer<?> offer : offers) {
      if (offer.kind().type() == kind.type()) {
        found.add((Offer<P>) offer);
      }
    }
    return found;
  }
}
