package org.covarion.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.covarion.api.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a JSON array, which move to a temporary file once they are many. The repeats at
 * its end are only counted, so a limit that is constant costs next to nothing.
 */
public final class Spool implements Closeable {
  private static final int MOST_HELD = 1 << 15;

  /** Each element is followed by a comma, and the last is not among them. */
  private final StringBuilder held = new StringBuilder();

  private @Nullable FileChannel file;
  private String last = "";
  private long repeats;
  private double lastNumber;
  private String lastDigits = "0";

  /** Adds an element that is already JSON. */
  public void add(String element) throws IOException {
    if (!element.equals(last)) {
      for (; repeats > 0; repeats--) {
        hold(last);
      }
      last = element;
    }
    repeats++;
  }

  /** Adds a number, or null if it is not finite. */
  public void add(double value) throws IOException {
    if (Double.compare(value, lastNumber) != 0) {
      lastNumber = value;
      lastDigits = Double.isFinite(value) ? Numbers.exact(value) : "null";
    }
    add(lastDigits);
  }

  private void hold(String element) throws IOException {
    if (held.append(element).append(',').length() > MOST_HELD) {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("covarion", ".json"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      Channels.newOutputStream(file).write(held.toString().getBytes(StandardCharsets.UTF_8));
      held.setLength(0);
    }
  }

  /** Writes the whole array. */
  public void writeTo(Writer out) throws IOException {
    out.write('[');
    if (file != null) {
      Channels.newReader(file.position(0), StandardCharsets.UTF_8).transferTo(out);
    }
    out.append(held);
    int atOnce = 1 + MOST_HELD / (last.length() + 1);
    for (long left = repeats - 1; left > 0; left -= atOnce) {
      out.write((last + ",").repeat((int) Math.min(left, atOnce)));
    }
    out.write(last + "]");
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
