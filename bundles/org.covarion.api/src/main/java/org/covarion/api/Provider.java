package org.covarion.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A method that a bundle offers as an OSGi service. A provider has no state, and any number of
 * threads may call it at once.
 */
@ConsumerType
public interface Provider {
  /** Its id, and what users are told of it. */
  Description description();

  /** What users may set. Checks, help and forms all derive from this list. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
