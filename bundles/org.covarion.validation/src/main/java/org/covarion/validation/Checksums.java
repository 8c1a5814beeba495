package org.covarion.validation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.Origin;
import org.covarion.api.internal.results.Dossier;
import org.covarion.io.internal.files.AtomicFile;
import org.covarion.runtime.Artifact;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * The SHA-256 of each bundle of a product as it was installed. The file {@value #FILE} holds them
 * in the form that {@code sha256sum --check} reads.
 */
public final class Checksums {
  /** Its name, in the folder of the product. */
  public static final String FILE = "checksums.sha256";

  private static final String FOLDER = "plugins";
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  " + FOLDER + "/([\\w.+-]+)");

  private final Path home;
  private final SortedMap<String, String> byName = new TreeMap<>();

  private Checksums(Path home) {
    this.home = home;
  }

  /** Reads those of a product. A line that is damaged leaves its bundle without one. */
  public static Checksums of(Path home) throws IOException {
    Checksums checksums = new Checksums(home);
    if (Files.exists(home.resolve(FILE))) {
      for (String text : Files.readAllLines(home.resolve(FILE), StandardCharsets.ISO_8859_1)) {
        Matcher line = LINE.matcher(text);
        if (line.matches()) {
          checksums.byName.put(line.group(2), line.group(1));
        }
      }
    }
    return checksums;
  }

  /** Returns the names of the jars that lie in a product. */
  public static Set<String> jarsOf(Path home) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(FOLDER))) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
  }

  /** Records the jars that have come since these were there, and forgets those that have gone. */
  public void update(Set<String> earlier) throws IOException {
    Set<String> now = jarsOf(home);
    byName.keySet().removeIf(name -> earlier.contains(name) && !now.contains(name));
    for (String name : now) {
      if (!earlier.contains(name)) {
        byName.put(
            name,
            Fingerprint.ofFile(home.resolve(FOLDER).resolve(name))
                .orElseThrow(() -> new IOException(name + " cannot be read")));
      }
    }
    StringBuilder text = new StringBuilder();
    byName.forEach((name, sum) -> text.append(sum + "  " + FOLDER + "/" + name + "\n"));
    AtomicFile.write(home.resolve(FILE), text.toString());
  }

  /**
   * Sets the running bundles beside the record. One that is on record and not running counts too.
   */
  public List<Dossier.Bytes> compare(List<Artifact> running) {
    Map<String, String> rest = new TreeMap<>(byName);
    List<Dossier.Bytes> bundles = new ArrayList<>();
    for (Artifact artifact : running) {
      Path file = artifact.file().orElse(home.resolve(FOLDER).resolve(jarName(artifact.origin())));
      Optional<String> recorded = Optional.ofNullable(rest.remove(file.getFileName().toString()));
      bundles.add(new Dossier.Bytes(artifact.origin(), recorded, Fingerprint.ofFile(file)));
    }
    rest.forEach(
        (name, sum) -> {
          String[] parts = name.replaceFirst("\\.jar$", "").split("_(?=\\d+\\.)", 2);
          bundles.add(
              new Dossier.Bytes(
                  new Origin(parts[0], parts[parts.length - 1]),
                  Optional.of(sum),
                  Fingerprint.ofFile(home.resolve(FOLDER).resolve(name))));
        });
    return bundles;
  }

  /** The framework does not tell its own file, but p2 names them all alike. */
  private static String jarName(Origin origin) {
    return origin.bundle() + "_" + origin.version() + ".jar";
  }
}
