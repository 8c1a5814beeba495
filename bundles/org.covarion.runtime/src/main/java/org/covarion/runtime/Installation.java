package org.covarion.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.covarion.api.Origin;
import org.osgi.annotation.versioning.ProviderType;

/** The bundles that a catalogue comes from. */
@ProviderType
public interface Installation {
  /** The folder of the product, if there is one. */
  Optional<Path> home();

  /** Returns every bundle, by name. */
  List<Artifact> bundles();

  /**
   * Returns the bundles that a provider's numbers depend on: its own, those that read the data and
   * find the limits, and all that these import, but for the OSGi framework.
   */
  List<Artifact> neededBy(Origin provider);
}
