package org.covarion.io.internal.files;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.covarion.api.InputException;

/**
 * A UTF-8 text file that appears whole or not at all. It is written beside its destination, and
 * takes that name when it is committed; closed without a commit, it leaves nothing behind.
 */
public final class AtomicFile implements Closeable {
  private final Path destination;
  private final Path draft;
  private final FileChannel channel;
  private final Writer writer;

  /**
   * Opens the draft, so that a file that cannot be written is found out before any work is done.
   *
   * @throws InputException if it cannot be written
   */
  public AtomicFile(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(file.toString(), "it is not an ordinary file", "name a file");
      }
      destination = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      draft = destination.resolveSibling(".covarion-" + UUID.randomUUID() + ".tmp");
      channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "its folder does not exist", "create that first");
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "it cannot be written (" + Faults.reason(e) + ")",
          "choose another place");
    }
    draft.toFile().deleteOnExit();
    writer =
        new BufferedWriter(
            new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
  }

  /** Writes a whole file. */
  public static void write(Path file, String text) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      atomic.writer().write(text);
      atomic.commit();
    }
  }

  /** Where the text goes. */
  public Writer writer() {
    return writer;
  }

  /** Puts the text safely on the disk, and then in the destination's place. */
  public void commit() throws IOException {
    writer.flush();
    channel.force(true);
    channel.close();
    Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }
}
