package org.covarion.runtime;

import java.nio.file.Path;
import java.util.Optional;
import org.covarion.api.Origin;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * An installed bundle.
 *
 * @param origin its name and version
 * @param file its jar or folder, if it has one
 */
public record Artifact(Origin origin, Optional<Path> file) {
  /** Returns the SHA-256 of its bytes as they are now, if they can be read. */
  public Optional<String> sha256() {
    return file.flatMap(Fingerprint::ofFile);
  }
}
