package org.covarion.io.table.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text without waiting for more than has arrived, drops its byte-order mark, ends every
 * line with a line feed (the last one too), and refuses what is not lines of text.
 *
 * <p>Text of unknown encoding is UTF-8. A stray byte in it is read as Windows-1252, with a warning:
 * that is how Excel saves a degree sign or an umlaut in the West. A run of such bytes means another
 * script, whose code page cannot be guessed.
 */
final class Decoder extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final int SMALLEST_BUFFER = 64;
  private static final int LONGEST_WESTERN_RUN = 2;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char UNDEFINED = 0xFFFD;
  private static final String REMEDY =
      "name its encoding with --encoding (such as windows-1250, windows-1251, GBK or Shift_JIS),"
          + " or save it as UTF-8";

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean mayGuess;
  private final String name;
  private final Findings findings;
  private final ByteBuffer bytes;
  private final CharBuffer chars;
  private long line = 1;
  private int lineLength;
  private boolean afterReturn;
  private int guessedInRun;
  private boolean warned;
  private boolean ended;

  /** Decodes a stream that has at most so many bytes. */
  Decoder(InputStream in, int length, @Nullable Charset charset, String name, Findings findings) {
    int capacity = Math.max(SMALLEST_BUFFER, Math.min(BUFFER, length));
    bytes = ByteBuffer.allocate(capacity).limit(0);
    chars = CharBuffer.allocate(capacity).limit(0);
    this.in = in;
    this.decoder = (charset == null ? StandardCharsets.UTF_8 : charset).newDecoder();
    this.mayGuess = charset == null;
    this.name = name;
    this.findings = findings;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
      normalizeLines();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean decodeMore() throws IOException {
    chars.clear();
    while (chars.position() == 0) {
      CoderResult result = decoder.decode(bytes, chars, false);
      if (chars.position() > 0) {
        guessedInRun = 0;
      } else if (result.isError() || (ended && bytes.hasRemaining())) {
        chars.put(guess(bytes.get()));
      } else if (!ended) {
        fetch();
      } else if (lineLength > 0) {
        chars.put('\n');
      } else {
        break;
      }
    }
    return chars.flip().hasRemaining();
  }

  private void fetch() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private char guess(byte stray) {
    char western = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
    if (!mayGuess || western == UNDEFINED || ++guessedInRun > LONGEST_WESTERN_RUN) {
      throw fault("the text is not " + decoder.charset().name(), REMEDY);
    }
    if (!warned) {
      warned = true;
      findings.warn(
          "line %s is not UTF-8 and was read as windows-1252; if names or labels look wrong, %s"
              .formatted(line, REMEDY));
    }
    return western;
  }

  private void normalizeLines() {
    char[] text = chars.array();
    int end = chars.limit();
    int kept = 0;
    int lineStart = -lineLength;
    boolean skipFeed = afterReturn;
    for (int i = 0; i < end; i++) {
      int from = i;
      while (i < end && text[i] > '\r' && text[i] != BYTE_ORDER_MARK) {
        i++;
      }
      if (kept < from) {
        System.arraycopy(text, from, text, kept, i - from);
      }
      kept += i - from;
      skipFeed &= i == from;
      if (i == end) {
        break;
      }
      char c = text[i];
      if (c == '\r' || (c == '\n' && !skipFeed)) {
        checkLength(kept - lineStart);
        text[kept++] = '\n';
        lineStart = kept;
        line++;
      } else if (c == 0) {
        throw fault(
            "there is a zero byte, so this is not plain text",
            "give a CSV, TSV or .xlsx file, or name its encoding with --encoding");
      } else if (c != '\n' && c != BYTE_ORDER_MARK) {
        text[kept++] = c;
      }
      skipFeed = c == '\r';
    }
    afterReturn = skipFeed;
    lineLength = kept - lineStart;
    checkLength(lineLength);
    chars.limit(kept);
  }

  private void checkLength(int length) {
    if (length > Bounds.LINE_CHARACTERS) {
      throw fault(
          "the line is longer than the limit of "
              + Text.count(Bounds.LINE_CHARACTERS)
              + " characters",
          "give a table with one row on each line");
    }
  }

  private InputException fault(String problem, String remedy) {
    return new InputException(name + ", line " + line, problem, remedy);
  }
}
