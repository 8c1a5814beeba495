package org.covarion.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that users may set, declared once with its type, range and default.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private final String name;
  private final String meaning;
  private final Domain<T> domain;
  private final @Nullable T fixedDefault;
  private final String defaultText;

  private Parameter(
      String name, String meaning, Domain<T> domain, @Nullable T fixedDefault, String defaultText) {
    this.name = name;
    this.meaning = meaning;
    this.domain = domain;
    this.fixedDefault = fixedDefault;
    this.defaultText = defaultText;
  }

  /** Declares a real number with a fixed default. */
  public static Parameter<Double> real(String name, String meaning, Range range, double fallback) {
    return of(name, meaning, new Domain.Real(range), fallback);
  }

  /** Declares a whole number with a fixed default. */
  public static Parameter<Integer> whole(String name, String meaning, Range range, int fallback) {
    return of(name, meaning, new Domain.Whole(range), fallback);
  }

  /** Declares a choice among the constants of an enum, with a fixed default. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, String meaning, E fallback) {
    return of(name, meaning, new Domain.Choice<>(fallback.getDeclaringClass()), fallback);
  }

  /**
   * Declares a parameter whose default depends on the process, so that the method supplies it.
   *
   * @param rule how the default is found, in words
   */
  public static <T> Parameter<T> derived(
      String name, String meaning, Domain<T> domain, String rule) {
    return new Parameter<>(name, meaning, domain, null, rule);
  }

  /** Declares a list of variables, with a default that the method supplies. */
  public static Parameter<List<String>> variables(String name, String meaning, String rule) {
    return derived(name, meaning, new Domain.Variables(), rule);
  }

  private static <T> Parameter<T> of(String name, String meaning, Domain<T> domain, T fallback) {
    String text = domain.format(fallback);
    if (domain.parse(text).isEmpty()) {
      throw new IllegalArgumentException("The default of " + name + " is not " + domain);
    }
    return new Parameter<>(name, meaning, domain, fallback, text);
  }

  /** The name that users type. */
  public String name() {
    return name;
  }

  /** What it does, in a phrase. */
  public String meaning() {
    return meaning;
  }

  /** The values that it can take. */
  public Domain<T> domain() {
    return domain;
  }

  /** Its default, unless that depends on the process. */
  public Optional<T> fixedDefault() {
    return Optional.ofNullable(fixedDefault);
  }

  /** Its default as users would type it, or the rule that finds it. */
  public String defaultText() {
    return defaultText;
  }
}
