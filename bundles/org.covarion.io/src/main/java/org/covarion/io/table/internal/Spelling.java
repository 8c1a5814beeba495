package org.covarion.io.table.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Takes out of names and cells the differences that a reader of the table would not see. */
public final class Spelling {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private Spelling() {}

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

  /** Whether a character is one that {@link #trim} removes. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }
}
