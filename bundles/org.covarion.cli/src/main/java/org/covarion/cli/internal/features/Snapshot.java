package org.covarion.cli.internal.features;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.covarion.validation.Checksums;

/**
 * A copy of all that p2 changes in a product, kept in the product until the change is complete. If
 * one is found there, a change was cut short, and it is put back.
 */
final class Snapshot {
  private static final List<String> PARTS =
      List.of(
          "plugins",
          "features",
          "p2",
          "artifacts.xml",
          Checksums.FILE,
          "configuration/config.ini",
          "configuration/org.eclipse.equinox.simpleconfigurator",
          "configuration/org.eclipse.update");

  private final Path home;
  private final Path copy;

  /** The copy has this name while it is not whole. */
  private final Path draft;

  Snapshot(Path home) {
    this.home = home;
    copy = home.resolve(".undo");
    draft = home.resolve(".undo-draft");
  }

  void take() throws IOException {
    mirror(home, Files.createDirectories(draft));
    Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Puts the copy back, if there is one. */
  void restore() throws IOException {
    if (Files.exists(copy)) {
      mirror(copy, home);
    }
    discard();
  }

  void discard() throws IOException {
    delete(draft);
    if (Files.exists(copy)) {
      delete(Files.move(copy, draft, StandardCopyOption.ATOMIC_MOVE));
    }
  }

  /** Leaves alone a file that is already right, as it may be a jar in use. */
  private static void mirror(Path from, Path to) throws IOException {
    for (String part : PARTS) {
      for (Path file : tree(to.resolve(part))) {
        if (!Files.exists(from.resolve(to.relativize(file)))) {
          delete(file);
        }
      }
      for (Path file : tree(from.resolve(part))) {
        Path twin = to.resolve(from.relativize(file));
        Files.createDirectories(Files.isDirectory(file) ? twin : twin.getParent());
        if (!Files.isDirectory(file) && (!Files.exists(twin) || Files.mismatch(file, twin) >= 0)) {
          Files.copy(
              file, twin, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
  }

  static void delete(Path place) throws IOException {
    for (Path file : tree(place).stream().sorted(Comparator.reverseOrder()).toList()) {
      Files.delete(file);
    }
  }

  private static List<Path> tree(Path place) throws IOException {
    if (!Files.exists(place)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(place)) {
      return files.toList();
    }
  }
}
