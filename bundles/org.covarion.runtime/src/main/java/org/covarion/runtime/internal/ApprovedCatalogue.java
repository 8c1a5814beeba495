package org.covarion.runtime.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.covarion.api.InputException;
import org.covarion.api.Provider;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installation;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.site.FeatureIndex;

/**
 * The providers of a registry that the site allows, with the reason why any other is not on offer.
 */
class ApprovedCatalogue implements Catalogue {
  private final Registry registry;
  private final Installation installation;
  private final Optional<Policy> policy;

  ApprovedCatalogue(Registry registry, Installation installation) {
    this(registry, installation, Policy.of(installation));
    policy.ifPresent(each -> registry.listeners().add(each::bundlesChanged));
  }

  private ApprovedCatalogue(Registry registry, Installation installation, Optional<Policy> policy) {
    this.registry = registry;
    this.installation = installation;
    this.policy = policy;
  }

  final Registry registry() {
    return registry;
  }

  @Override
  public final <P extends Provider> List<Installed<P>> all(Kind<P> kind) {
    return registry.all(kind).stream().filter(each -> objectionTo(kind, each).isEmpty()).toList();
  }

  @Override
  public final <P extends Provider> Optional<Installed<P>> find(Kind<P> kind, String id) {
    return registry.find(kind, id).filter(each -> objectionTo(kind, each).isEmpty());
  }

  /** That a site has left a method out is no problem, until somebody asks for it. */
  @Override
  public final List<String> problems() {
    if (policy.isEmpty()) {
      return registry.problems();
    }
    Map<String, Long> refused =
        Kind.ALL.stream()
            .flatMap(
                kind ->
                    registry.all(kind).stream().flatMap(each -> objectionTo(kind, each).stream()))
            .filter(reason -> !reason.equals(Policy.NOT_LISTED))
            .collect(Collectors.groupingBy(reason -> reason, TreeMap::new, Collectors.counting()));
    List<String> problems = new ArrayList<>(registry.problems());
    refused.forEach(
        (reason, count) ->
            problems.add(
                (count == 1 ? "One method is" : count + " methods are")
                    + " refused, because "
                    + reason
                    + "."));
    return problems;
  }

  @Override
  public final InputException unknown(String noun, String id, List<Kind<?>> kinds) {
    String place = noun + " '" + id + "'";
    for (Kind<?> kind : kinds) {
      Optional<String> objection = registry.find(kind, id).flatMap(each -> objectionTo(kind, each));
      if (objection.isPresent()) {
        return new InputException(
            place,
            "it is refused, because " + objection.get(),
            "this site enforces "
                + approval().orElseThrow()
                + ", which 'covarion validate --approve' writes");
      }
    }
    List<String> ids =
        kinds.stream().flatMap(kind -> all(kind).stream()).map(p -> p.description().id()).toList();
    String remedy =
        kinds.stream()
            .flatMap(kind -> FeatureIndex.remedy(installation, kind.noun(), id).stream())
            .findFirst()
            .orElseGet(
                () ->
                    ids.isEmpty()
                        ? "install a feature that provides it"
                        : Spelling.nearest(id, ids)
                                .map(near -> "did you mean " + near + "? ")
                                .orElse("")
                            + "'covarion list' shows what is installed");
    return new InputException(place, "it is not installed", remedy);
  }

  @Override
  public final void addListener(Runnable listener) {
    registry.listeners().add(listener);
  }

  @Override
  public final void removeListener(Runnable listener) {
    registry.listeners().remove(listener);
  }

  @Override
  public final Optional<Path> approval() {
    return policy.map(Policy::file);
  }

  @Override
  public final Catalogue beforeApproval() {
    return new ApprovedCatalogue(registry, installation, Optional.empty());
  }

  @Override
  public final Installation installation() {
    return installation;
  }

  private Optional<String> objectionTo(Kind<?> kind, Installed<?> provider) {
    return policy.flatMap(each -> each.objectionTo(kind, provider));
  }
}
