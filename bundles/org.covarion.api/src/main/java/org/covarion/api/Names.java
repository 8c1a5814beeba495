package org.covarion.api;

import java.util.List;
import java.util.Locale;

/** Lists of names, cut short for a message. */
public final class Names {
  private static final int USUALLY_SHOWN = 8;

  private Names() {}

  /** Returns the first few, and a count of the rest: {@code a, b, c and 2 more}. */
  public static String some(List<String> names) {
    return some(names, USUALLY_SHOWN);
  }

  /** The same, with at most so many spelt out. */
  public static String some(List<String> names, int most) {
    return names.size() <= most
        ? String.join(", ", names)
        : String.format(
            Locale.ROOT,
            "%s and %,d more",
            String.join(", ", names.subList(0, most)),
            names.size() - most);
  }

  /** Returns the first few in quotes, and a count of the rest. */
  public static String quoted(List<String> names) {
    return some(names.stream().map(name -> "'" + name + "'").toList());
  }
}
