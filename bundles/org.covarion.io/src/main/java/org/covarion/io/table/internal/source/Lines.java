package org.covarion.io.table.internal.source;

import java.io.IOException;
import java.io.Reader;

/**
 * Text in which every line ends in a line feed, with the next line whole in an array. It never
 * waits for more than that line, and a read as a {@link Reader} never goes past its end.
 */
final class Lines extends Reader {
  private static final int LEAST_ROOM = 256;
  private static final int USUAL_SIZE = 1 << 15;

  private final Reader rest;
  private char[] text;
  private int start;

  /** Where the last whole line ends. */
  private int whole;

  private int filled;
  private long number = 1;
  private boolean ended;

  /** Gives some whole lines that were read already, and then the rest. */
  Lines(String head, Reader rest) {
    this.rest = rest;
    text = head.toCharArray();
    whole = text.length;
    filled = text.length;
  }

  /** Waits for a line, and says whether there is one. */
  boolean hasNext() throws IOException {
    while (start == whole && !ended) {
      fill();
    }
    return start < whole;
  }

  /** The array that holds the next line. */
  char[] text() {
    return text;
  }

  /** Where that line starts. */
  int start() {
    return start;
  }

  /** Its number, from 1. */
  long number() {
    return number;
  }

  /** Moves past it, given its length without the line feed. */
  void skipLine(int length) {
    start += length + 1;
    number++;
  }

  /** Whether a line was asked for that is not there. */
  boolean isExhausted() {
    return ended;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!hasNext()) {
      return -1;
    }
    int end = start;
    while (end - start < length) {
      if (text[end++] == '\n') {
        number++;
        break;
      }
    }
    int count = end - start;
    System.arraycopy(text, start, target, offset, count);
    start = end;
    return count;
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }

  private void fill() throws IOException {
    int kept = filled - start;
    boolean grow = filled == text.length && (text.length < USUAL_SIZE || kept > text.length / 2);
    char[] next = grow ? new char[2 * text.length + LEAST_ROOM] : text;
    System.arraycopy(text, start, next, 0, kept);
    text = next;
    start = 0;
    whole = 0;
    filled = kept;
    int count = rest.read(text, kept, text.length - kept);
    ended = count < 0;
    filled += Math.max(0, count);
    int end = filled;
    while (end > kept && text[end - 1] != '\n') {
      end--;
    }
    whole = end > kept ? end : 0;
  }
}
