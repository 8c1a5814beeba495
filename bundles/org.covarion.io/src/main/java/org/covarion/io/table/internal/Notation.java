package org.covarion.io.table.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing a number: 1,234.5 and 1.234,5. */
public enum Notation {
  POINT('.', ','),
  COMMA(',', '.');

  private static final char MINUS_SIGN = 0x2212;
  private static final char CURLY_APOSTROPHE = 0x2019;
  private static final char FIRST_FULL_WIDTH = 0xFF01;
  private static final char LAST_FULL_WIDTH = 0xFF5E;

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

  /** Reads a number with no thousands separators, or returns NaN. Nearly every cell is one. */
  public double parsePlain(String cell) {
    if (!isPlain(cell)) {
      return Double.NaN;
    }
    return JavaDoubleParser.parseDouble(this == POINT ? cell : cell.replace(mark, '.'));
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

  /** The parser alone would also take Java's spellings, such as 1d and 0x1p3. */
  private boolean isPlain(String cell) {
    int start = afterSign(cell, 0);
    int end = afterDigits(cell, start);
    int digits = end - start;
    if (end < cell.length() && cell.charAt(end) == mark) {
      start = end + 1;
      end = afterDigits(cell, start);
      digits += end - start;
    }
    if (digits == 0 || end == cell.length()) {
      return digits > 0;
    }
    char letter = cell.charAt(end);
    start = afterSign(cell, end + 1);
    return (letter == 'e' || letter == 'E')
        && start < cell.length()
        && afterDigits(cell, start) == cell.length();
  }

  private static int afterSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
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
