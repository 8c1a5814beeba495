package org.covarion.runtime.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * The id that each component gave when it was last made, kept in the framework's cache. An entry is
 * for one installation of one bundle. Without the file, a start only takes longer.
 */
final class KnownIds {
  private final @Nullable File file;
  private final Properties earlier = new Properties();
  private final Properties current = new Properties();

  KnownIds(@Nullable File file) {
    this.file = file;
    if (file != null && file.exists()) {
      try (InputStream in = new FileInputStream(file)) {
        earlier.load(in);
      } catch (IOException | IllegalArgumentException e) {
        earlier.clear();
      }
    }
  }

  Optional<String> of(Bundle bundle, ServiceReference<?> service) {
    return key(bundle, service).map(earlier::getProperty);
  }

  void note(Bundle bundle, ServiceReference<?> service, String id) {
    key(bundle, service).ifPresent(key -> current.setProperty(key, id));
  }

  /** Replaces the file in one step, as other processes may be reading it. */
  void save() {
    if (file == null || current.equals(earlier)) {
      return;
    }
    try {
      Path draft = Path.of(file + "." + UUID.randomUUID());
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        current.store(out, null);
        out.getFD().sync();
        Files.move(draft, file.toPath(), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      // The next start asks the providers again.
    }
  }

  /** A component that is configured may give another id each time, so it has no key. */
  private static Optional<String> key(Bundle bundle, ServiceReference<?> service) {
    Object name = service.getProperty("component.name");
    return name == null || service.getProperty(Constants.SERVICE_PID) != null
        ? Optional.empty()
        : Optional.of(bundle.getBundleId() + "/" + bundle.getLastModified() + "/" + name);
  }
}
