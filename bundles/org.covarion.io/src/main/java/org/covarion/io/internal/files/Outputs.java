package org.covarion.io.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The files that a job writes. They are opened before the work, so that a bad name is found at
 * once, and appear together after it.
 */
public final class Outputs implements Closeable {
  private final List<Path> taken;
  private final List<AtomicFile> files = new ArrayList<>();

  /** No output may replace one of these inputs, of which any may be absent. */
  public Outputs(@Nullable Path... inputs) {
    taken = new ArrayList<>();
    for (Path input : inputs) {
      if (input != null) {
        taken.add(input);
      }
    }
  }

  /** Opens a file, if one is named. */
  public Optional<Writer> open(@Nullable Path path) throws IOException {
    if (path == null) {
      return Optional.empty();
    }
    if (path.toString().equals("-")) {
      throw new InputException("-", "this cannot go to standard output", "name a file");
    }
    for (Path other : taken) {
      if (path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
          || (Files.exists(path) && Files.exists(other) && Files.isSameFile(path, other))) {
        throw new InputException(
            path.toString(), "this command already uses that file", "write to another name");
      }
    }
    AtomicFile file = new AtomicFile(path);
    taken.add(path);
    files.add(file);
    return Optional.of(file.writer());
  }

  /** Makes the files appear. */
  public void commit() throws IOException {
    for (AtomicFile file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (AtomicFile file : files) {
      file.close();
    }
  }
}
