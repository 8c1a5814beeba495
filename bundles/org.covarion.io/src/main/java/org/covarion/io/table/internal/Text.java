package org.covarion.io.table.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tidies the user's text for comparison, and shortens it for messages. */
public final class Text {
  private static final int QUOTED_CHARACTERS = 60;
  private static final int LISTED_NAMES = 12;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}]");

  private Text() {}

  /** Removes surrounding space, with the no-break and invisible kinds that pasting leaves. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Puts a name on one line, with single spaces. */
  public static String tidy(String name) {
    return isOneWordOfAscii(name) ? name : SPACES.matcher(trim(name)).replaceAll(" ");
  }

  /** Returns what all spellings of a name share, whatever their case, spacing or Unicode form. */
  public static String key(String name) {
    return (isOneWordOfAscii(name) ? name : Normalizer.normalize(tidy(name), Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isOneWordOfAscii(String name) {
    for (int k = 0; k < name.length(); k++) {
      if (name.charAt(k) <= ' ' || name.charAt(k) > '~') {
        return false;
      }
    }
    return true;
  }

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
    String first = names.stream().limit(most).map(Text::quote).collect(Collectors.joining(", "));
    int rest = names.size() - most;
    return rest > 0 ? first + " and " + count(rest) + " more" : first;
  }

  /** Writes a count with commas between its thousands. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Whether a character is one that {@link #trim} removes. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }
}
