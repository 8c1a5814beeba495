package org.covarion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The values that a parameter can take, and how they are written. A form picks its widget by the
 * kind of domain; {@code toString} gives words that can follow "choose".
 *
 * @param <T> the type of the values
 */
public sealed interface Domain<T> {
  /** Reads a value, or gives nothing if the text is not one of this domain. */
  Optional<T> parse(String text);

  /** Writes a value so that {@link #parse} reads it back exactly. */
  String format(T value);

  /** Real numbers in a range. */
  record Real(Range range) implements Domain<Double> {
    @Override
    public Optional<Double> parse(String text) {
      return Numbers.parse(text).stream().filter(range::contains).boxed().findAny();
    }

    @Override
    public String format(Double value) {
      return Numbers.exact(value);
    }

    @Override
    public String toString() {
      return "a number " + range;
    }
  }

  /** Whole numbers in a range. */
  record Whole(Range range) implements Domain<Integer> {
    @Override
    public Optional<Integer> parse(String text) {
      return new Real(range).parse(text).filter(x -> x == x.intValue()).map(Double::intValue);
    }

    @Override
    public String format(Integer value) {
      return value.toString();
    }

    @Override
    public String toString() {
      return "a whole number " + range;
    }
  }

  /** The constants of an enum, written in lower case with hyphens. */
  record Choice<E extends Enum<E>>(Class<E> type) implements Domain<E> {
    /** Returns the choices as users write them. */
    public List<String> names() {
      return Arrays.stream(type.getEnumConstants()).map(this::format).toList();
    }

    @Override
    public Optional<E> parse(String text) {
      return Arrays.stream(type.getEnumConstants())
          .filter(choice -> format(choice).equalsIgnoreCase(text))
          .findAny();
    }

    @Override
    public String format(E value) {
      return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
      return "one of " + String.join(", ", names());
    }
  }

  /** Names of variables, joined by plus signs. The method checks them against its baseline. */
  record Variables() implements Domain<List<String>> {
    @Override
    public Optional<List<String>> parse(String text) {
      List<String> names = Arrays.stream(text.split("\\+", -1)).map(String::strip).toList();
      return names.contains("") ? Optional.empty() : Optional.of(names);
    }

    @Override
    public String format(List<String> value) {
      return String.join("+", value);
    }

    @Override
    public String toString() {
      return "names of variables, joined by +";
    }
  }
}
