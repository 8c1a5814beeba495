package org.covarion.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.covarion.runtime.Kind;

/** Which feature has each method, as the file {@value #FILE} of a product tells it. */
final class FeatureIndex {
  private static final String FILE = "features.properties";

  private FeatureIndex() {}

  /** The keys of the file are {@code KIND.ID}, with the noun of the kind. */
  static Optional<String> featureOf(Path home, Kind<?> kind, String id) {
    Properties index = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve(FILE))) {
      index.load(in);
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(index.getProperty(kind.noun() + "." + id));
  }
}
