package org.covarion.cli.internal.features;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.covarion.api.InputException;

/** The addresses of p2 repositories. */
public final class Repositories {
  private Repositories() {}

  /** Whether an address is one that anybody on the way could answer for. */
  public static boolean isPlainHttp(String address) {
    return address.matches("(?i)(jar:)?http:.*");
  }

  /**
   * Returns the address of a folder, a zip file or a URL.
   *
   * @throws InputException if it is none of those
   */
  public static URI address(String text) {
    try {
      boolean url = text.matches("(?i)(https?|file|jar):.+");
      if (!url && !Files.exists(Path.of(text))) {
        throw new InputException(
            "--from " + text,
            "there is no such folder or file",
            "give a folder, a zip file or a URL");
      }
      URI plain = url ? new URI(text) : Path.of(text).toAbsolutePath().normalize().toUri();
      boolean packed = url ? text.matches("(?i).*\\.zip") : Files.isRegularFile(Path.of(text));
      // The director takes a comma for the start of a second repository.
      return new URI((packed ? "jar:" + plain + "!/" : plain.toString()).replace(",", "%2C"));
    } catch (URISyntaxException | InvalidPathException e) {
      throw new InputException(
          "--from " + text, "it is no address", "give a folder, a zip file or a URL");
    }
  }
}
