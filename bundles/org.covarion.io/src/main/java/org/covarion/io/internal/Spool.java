package org.covarion.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The elements of a JSON array, which move to a temporary file once they are many. */
public final class Spool implements Closeable {
  private static final int MOST_HELD = 1 << 15;

  private final StringBuilder held = new StringBuilder();
  private @Nullable FileChannel file;
  private boolean empty = true;

  /** Adds an element that is already JSON. */
  public void add(String element) throws IOException {
    held.append(empty ? "" : ",").append(element);
    empty = false;
    if (held.length() > MOST_HELD) {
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

  /** Adds a number, or null if it is not finite. */
  public void add(double value) throws IOException {
    add(Double.isFinite(value) ? Double.toString(value) : "null");
  }

  /** Writes the whole array. */
  public void writeTo(Writer out) throws IOException {
    out.write('[');
    if (file != null) {
      Channels.newReader(file.position(0), StandardCharsets.UTF_8).transferTo(out);
    }
    out.append(held).write(']');
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
