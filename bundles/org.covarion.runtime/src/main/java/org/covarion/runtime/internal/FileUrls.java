package org.covarion.runtime.internal;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;

/** The files that class loaders and Equinox give as addresses. */
public final class FileUrls {
  private FileUrls() {}

  /** Returns the path of a {@code file:} address. */
  public static Path path(URL location) {
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException e) {
      // Equinox leaves the spaces in a location unescaped.
      return new File(location.getPath()).toPath();
    }
  }
}
