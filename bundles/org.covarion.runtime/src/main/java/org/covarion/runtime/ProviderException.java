package org.covarion.runtime;

import org.covarion.api.Origin;
import org.jspecify.annotations.Nullable;

/** A provider has failed or left. The message names its bundle. */
public final class ProviderException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private ProviderException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static ProviderException gone(String id, Origin origin) {
    return new ProviderException(id + ": its bundle " + origin + " has left", null);
  }

  static ProviderException failed(String id, String bundles, Throwable cause) {
    return new ProviderException(id + ": its bundle " + bundles + " failed with " + cause, cause);
  }
}
