package org.covarion.service.internal.folder;

import java.util.HexFormat;
import java.util.stream.IntStream;

/** Finds the ends of lines in bytes that are not decoded yet. */
record Lines(int width, int low) {
  /**
   * Returns those of a text that begins so: UTF-16 or UTF-32, by its mark or its zeros, or bytes.
   */
  static Lines of(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return new Lines(4, hex.startsWith("ff") ? 0 : 3);
    }
    if (hex.startsWith("fffe") || hex.matches("..00..00")) {
      return new Lines(2, 0);
    }
    return hex.startsWith("feff") || hex.matches("00..00..") ? new Lines(2, 1) : new Lines(1, 0);
  }

  /** Returns the offset after each complete line. */
  int[] ends(byte[] text) {
    IntStream.Builder ends = IntStream.builder();
    for (int at = 0; at + width <= text.length; at += width) {
      if (is(text, at, '\n') || (is(text, at, '\r') && !is(text, at + width, '\n'))) {
        ends.add(at + width);
      }
    }
    return ends.build().toArray();
  }

  /** Whether this character of ASCII begins at an offset. */
  boolean is(byte[] text, int at, char character) {
    if (at < 0 || at + width > text.length) {
      return false;
    }
    for (int k = 0; k < width; k++) {
      if (text[at + k] != (k == low ? character : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the character at an offset ends a line. */
  boolean isEnd(byte[] text, int at) {
    return is(text, at, '\n') || is(text, at, '\r');
  }
}
