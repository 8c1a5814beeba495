package org.covarion.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of a provider's parameters. Immutable. */
public final class Settings {
  private static final double MARGIN = 1e-9;

  private final String id;
  private final List<Parameter<?>> parameters;
  private final Map<String, String> given;

  private Settings(String id, List<Parameter<?>> parameters, Map<String, String> given) {
    this.id = id;
    this.parameters = parameters;
    this.given = given;
  }

  /**
   * Checks what a user gave against what a provider declares.
   *
   * @throws InputException for an unknown parameter, or a value outside its domain
   */
  public static Settings of(Provider provider, Map<String, String> arguments) {
    return of(new Spec(provider.description().id(), arguments), provider.parameters());
  }

  /** The same for anything else that has an id and parameters. */
  public static Settings of(Spec spec, List<Parameter<?>> parameters) {
    Settings settings = new Settings(spec.id(), List.copyOf(parameters), spec.arguments());
    spec.arguments().forEach(settings::check);
    return settings;
  }

  private void check(String name, String text) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          id,
          "there is no parameter '" + name + "'",
          names.isEmpty() ? "it takes none" : "it takes " + String.join(", ", names));
    }
    Domain<?> domain = parameters.get(names.indexOf(name)).domain();
    if (domain.parse(text).isEmpty()) {
      throw new InputException(id, name + " is " + text, "choose " + domain);
    }
    if (domain instanceof Domain.Real real
        && isNearOpenEnd(real.range(), real.parse(text).orElseThrow())) {
      throw new InputException(
          id,
          name + " is " + text + ", too near the end of its range to compute with",
          "choose " + domain + ", further from that end");
    }
  }

  /** An end is left out as a formula fails there, and rounding makes it fail close by too. */
  private static boolean isNearOpenEnd(Range range, double value) {
    double margin = MARGIN * (range.high() - range.low());
    return Double.isFinite(margin)
        && ((!range.lowIncluded() && value < range.low() + margin)
            || (!range.highIncluded() && value > range.high() - margin));
  }

  /** Returns the value of a parameter that has a fixed default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () -> new IllegalArgumentException(parameter.name() + " has no fixed default"));
  }

  /** Returns the value given, or else the fixed default, if there is one. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    if (parameters.stream().noneMatch(declared -> declared.name().equals(parameter.name()))) {
      throw new IllegalArgumentException(id + " does not declare " + parameter.name());
    }
    return Optional.ofNullable(given.get(parameter.name()))
        .flatMap(parameter.domain()::parse)
        .or(parameter::fixedDefault);
  }

  /** Returns these settings with one value set. */
  public <T> Settings with(Parameter<T> parameter, T value) {
    Map<String, String> changed = new LinkedHashMap<>(given);
    changed.put(parameter.name(), parameter.domain().format(value));
    return new Settings(id, parameters, changed);
  }

  /** Returns the specification that spells out every known value, defaults too. */
  public Spec spec() {
    Map<String, String> arguments = new LinkedHashMap<>();
    parameters.forEach(each -> text(each).ifPresent(text -> arguments.put(each.name(), text)));
    return new Spec(id, arguments);
  }

  private <T> Optional<String> text(Parameter<T> parameter) {
    return find(parameter).map(parameter.domain()::format);
  }
}
