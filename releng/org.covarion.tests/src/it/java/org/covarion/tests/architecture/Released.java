package org.covarion.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.covarion.tests.Examples;

/**
 * A list of what releases have promised, one thing to a line. {@code -Dcovarion.update=true} adds
 * what is new, and never takes a line away.
 */
final class Released {
  private static final Path FOLDER = Examples.ROOT.resolve("releng/org.covarion.tests/released");

  private final Path file;

  Released(String name) {
    file = FOLDER.resolve(name);
  }

  Set<String> promised() throws IOException {
    return new TreeSet<>(Files.readAllLines(file));
  }

  /** Checks that all that was promised is still offered, and that all on offer is on record. */
  void assertKept(Set<String> offered) throws IOException {
    Set<String> all = promised();
    assertEquals(List.of(), without(all, offered), "gone, though it was promised");
    if (Boolean.getBoolean("covarion.update")) {
      all.addAll(offered);
      Files.write(file, all);
    }
    assertEquals(List.of(), without(offered, all), "new; promise it with -Dcovarion.update=true");
  }

  private static List<String> without(Set<String> some, Set<String> others) {
    return some.stream().filter(line -> !others.contains(line)).sorted().toList();
  }
}
