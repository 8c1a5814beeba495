package org.covarion.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;

/** A text file that another program is adding to. At its end, a read waits for more. */
public final class GrowingFile extends InputStream {
  private static final long PAUSE_MILLISECONDS = 200;

  /** How a workbook begins. */
  private static final int ZIP = 0x504b0304;

  private final Path file;
  private final BooleanSupplier keepWaiting;
  private final FileChannel channel;
  private final @Nullable Object identity;

  /**
   * Opens a file.
   *
   * @param keepWaiting asked on the reading thread before each pause; when it says no, the read
   *     throws a {@link CancellationException}, so that half a line is never taken for a row
   * @throws InputException if the file is a workbook
   */
  public GrowingFile(Path file, BooleanSupplier keepWaiting) throws IOException {
    this.file = file;
    this.keepWaiting = keepWaiting;
    identity = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    channel = FileChannel.open(file);
    ByteBuffer start = ByteBuffer.allocate(Integer.BYTES);
    if (channel.read(start, 0) == Integer.BYTES && start.getInt(0) == ZIP) {
      channel.close();
      throw new InputException(
          file.toString(), "a workbook cannot be followed", "have the rows written to a CSV file");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    int count = channel.read(buffer);
    while (count <= 0 && length > 0) {
      pause();
      count = channel.read(buffer);
    }
    return Math.max(0, count);
  }

  private void pause() throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    if (now.size() < channel.position() || !Objects.equals(identity, now.fileKey())) {
      throw new InputException(
          file.toString(),
          "it was cut short or replaced while it was being followed",
          "read it again from the start");
    }
    try {
      if (keepWaiting.getAsBoolean()) {
        Thread.sleep(PAUSE_MILLISECONDS);
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new CancellationException(file + " is no longer followed");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
