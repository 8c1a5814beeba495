package org.covarion.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The externalised text. */
class MessagesTest {
  /** Keys that the code puts together from a prefix and a name. */
  private static final Pattern COMPOSED =
      Pattern.compile("(basis|change|kind|option|provenance|purpose|save|step|tone)\\..*");

  @Test
  void everyKeyInTheCodeHasATextAndEveryTextIsUsed() throws IOException {
    Set<String> used = new TreeSet<>();
    Set<String> keys =
        new TreeSet<>(ResourceBundle.getBundle("org.covarion.ui.internal.messages").keySet());
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("\"([a-z]+\\.[a-zA-Z0-9]+)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(key -> used.add(key.group(1)));
      }
    }
    Stream.of(used, keys).forEach(each -> each.removeIf(COMPOSED.asMatchPredicate()));
    assertEquals(keys, used);
  }

  @Test
  void adviceNamesControlsAndNotOptions() {
    assertEquals(
        "Use bootstrap limits, or a guarantee of 0.9.",
        Messages.forWorkbench("Use --limits bootstrap, or --guarantee 0.9."));
    assertEquals(
        "column a--label and --unknown", Messages.forWorkbench("column a--label and --unknown"));
  }
}
