package org.covarion.runtime.internal.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Properties;
import org.covarion.runtime.Installation;

/** Which feature has each method and command, as the file {@value #FILE} of a product tells it. */
public final class FeatureIndex {
  private static final String FILE = "features.properties";

  private FeatureIndex() {}

  /**
   * Says how to install something, if the file names its feature.
   *
   * @param noun {@code command}, or that of a kind of provider
   */
  public static Optional<String> remedy(Installation installation, String noun, String id) {
    if (installation.home().isEmpty()) {
      return Optional.empty();
    }
    Properties index = new Properties();
    try (InputStream in = Files.newInputStream(installation.home().orElseThrow().resolve(FILE))) {
      index.load(in);
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(index.getProperty(noun + "." + id))
        .map(
            "the feature %1$s has it, so run 'covarion features install %1$s --from REPOSITORY'"
                ::formatted);
  }
}
