package org.covarion.io.table.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.covarion.api.Names;

/** The user's text, made safe and short for messages. */
public final class Text {
  private static final int QUOTED_CHARACTERS = 60;
  private static final int LISTED_NAMES = 12;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}]");

  private Text() {}

  /** Quotes text so that it can neither flood a message nor control a terminal. */
  public static String quote(String text) {
    String shown =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return '"' + UNPRINTABLE.matcher(shown).replaceAll("?") + '"';
  }

  /** Quotes the first few names, and counts the rest. */
  public static String list(List<String> names) {
    return list(names, LISTED_NAMES);
  }

  /** Quotes at most so many names, and counts the rest. */
  public static String list(List<String> names, int most) {
    return Names.some(names.stream().map(Text::quote).toList(), most);
  }

  /** Writes a count with commas between its thousands. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
