package org.covarion.ui.internal;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covarion.api.Numbers;

/** The text that users see, from {@code messages.properties}. */
public final class Messages {
  private static final ResourceBundle TEXTS =
      ResourceBundle.getBundle("org.covarion.ui.internal.messages");

  /** An option of the command line, and the word after it. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w-])--([a-z][a-z0-9-]*)( [a-z0-9]+(?:\\.\\d+)?)?");

  private static final int DIGITS = 5;

  private Messages() {}

  /** Returns a text, with its arguments put in. */
  public static String text(String key, Object... arguments) {
    String pattern = TEXTS.getString(key);
    return arguments.length == 0 ? pattern : MessageFormat.format(pattern, arguments);
  }

  /** Returns the text for a constant, whose key is the prefix and then its name in lower case. */
  public static String of(String prefix, Enum<?> constant) {
    return text(prefix + constant.name().toLowerCase(Locale.ROOT));
  }

  /**
   * Returns advice with the options of the command line replaced by the controls that do their job.
   */
  public static String forWorkbench(String advice) {
    return OPTION
        .matcher(advice)
        .replaceAll(
            option -> {
              String key = "option." + option.group(1);
              String word = Objects.requireNonNullElse(option.group(2), "");
              String withValue = key + word.replace(' ', '.');
              String replaced = TEXTS.containsKey(key) ? text(key) + word : option.group();
              return Matcher.quoteReplacement(
                  TEXTS.containsKey(withValue) ? text(withValue) : replaced);
            })
        .replace("'covarion list'", text("option.list"));
  }

  /** Returns a number to five digits, or nothing where there is none. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Numbers.rounded(value, DIGITS);
  }

  /** The same, with as many more digits as it takes to show differences of some width. */
  public static String number(double value, double width) {
    return Double.isNaN(value) ? "" : Numbers.rounded(value, Numbers.digits(value, width, DIGITS));
  }
}
