package org.covarion.io.table.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The two ways of writing a number: 1,234.5 and 1.234,5. */
public enum Notation {
  POINT('.', ','),
  COMMA(',', '.');

  private static final char MINUS_SIGN = 0x2212;
  private static final char CURLY_APOSTROPHE = 0x2019;
  private static final char FIRST_FULL_WIDTH = 0xFF01;
  private static final char LAST_FULL_WIDTH = 0xFF5E;

  /** So many digits, and the power of ten that places their mark, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS =
      DoubleStream.iterate(1, x -> 10 * x).limit(EXACT_DIGITS + 1).toArray();

  private final char mark;
  private final char thousands;

  Notation(char mark, char thousands) {
    this.mark = mark;
    this.thousands = thousands;
  }

  /** The decimal mark. */
  public char mark() {
    return mark;
  }

  public Notation other() {
    return this == POINT ? COMMA : POINT;
  }

  /**
   * Reads a number with no thousands separators, or returns NaN. Nearly every cell is one. The
   * library's parser alone would also take Java's spellings, such as 1d and 0x1p3.
   */
  double parsePlain(char[] text, int from, int to) {
    int first = afterSign(text, from, to);
    int at = first;
    long whole = 0;
    for (; at < to && isDigit(text[at]); at++) {
      whole = 10 * whole + (text[at] - '0');
    }
    int digits = at - first;
    int decimals = 0;
    if (at < to && text[at] == mark) {
      int fraction = ++at;
      for (; at < to && isDigit(text[at]); at++) {
        whole = 10 * whole + (text[at] - '0');
      }
      decimals = at - fraction;
      digits += decimals;
    }
    if (digits == 0 || (at < to && !isExponent(text, at, to))) {
      return Double.NaN;
    }
    if (at < to || digits > EXACT_DIGITS) {
      return parseLong(text, from, to);
    }
    // The quotient of two exact numbers is rounded correctly.
    double size = (double) whole / POWERS[decimals];
    return text[from] == '-' ? -size : size;
  }

  private double parsePlain(String cell) {
    return parsePlain(cell.toCharArray(), 0, cell.length());
  }

  private double parseLong(char[] text, int from, int to) {
    return this == POINT
        ? JavaDoubleParser.parseDouble(text, from, to - from)
        : JavaDoubleParser.parseDouble(new String(text, from, to - from).replace(mark, '.'));
  }

  /** Reads a number that may have thousands separators or typographic signs, or returns NaN. */
  public double parse(String cell) {
    double plain = parsePlain(cell);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String ascii = toAscii(cell);
    Matcher grouped = Grouped.PATTERN.matcher(ascii);
    if (!grouped.matches()) {
      return parsePlain(ascii);
    }
    char separator = grouped.group(1).charAt(0);
    boolean separates = separator == thousands || separator == ' ' || separator == '\'';
    return parsePlain(separates ? ascii.replace(grouped.group(1), "") : ascii);
  }

  private static boolean isExponent(char[] text, int from, int to) {
    int first = afterSign(text, from + 1, to);
    int at = first;
    while (at < to && isDigit(text[at])) {
      at++;
    }
    return (text[from] == 'e' || text[from] == 'E') && at > first && at == to;
  }

  private static int afterSign(char[] text, int at, int to) {
    return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Unicode's own normalisation would not do: it turns a 1 with a superscript 2 into 12. */
  private static String toAscii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= FIRST_FULL_WIDTH && c <= LAST_FULL_WIDTH) {
        chars[i] = (char) (c - FIRST_FULL_WIDTH + '!');
      } else if (c == MINUS_SIGN) {
        chars[i] = '-';
      } else if (c == CURLY_APOSTROPHE) {
        chars[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** Digits in threes with one separator throughout, and then perhaps a fraction. */
  private static final class Grouped {
    static final Pattern PATTERN =
        Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d*)?");
  }
}
