package org.covarion.service.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.Faults;

/** The right to write to a store. The system takes it back however the process ends. */
final class StoreLock implements AutoCloseable {
  /** On POSIX, closing any channel on a file drops the process's lock, so no second is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private StoreLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static StoreLock take(Path folder) {
    try {
      Path file = Files.createDirectories(folder).toRealPath().resolve("lock");
      if (HELD.add(file)) {
        Optional<FileChannel> channel = lock(file);
        if (channel.isPresent()) {
          return new StoreLock(file, channel.orElseThrow());
        }
      }
    } catch (IOException e) {
      throw new InputException(
          folder.toString(),
          "the store cannot be opened (" + Faults.reason(e) + ")",
          "name a folder on a local disk that you may write to");
    }
    throw new InputException(
        folder.toString(),
        "the store is in use by another process",
        "stop that one, or give this site a store of its own");
  }

  private static Optional<FileChannel> lock(Path file) throws IOException {
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(channel) : Optional.empty();
    } finally {
      if (!locked) {
        if (channel != null) {
          channel.close();
        }
        HELD.remove(file);
      }
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      // The lock ends with the process at the latest.
    }
    HELD.remove(file);
  }
}
