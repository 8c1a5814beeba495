package org.covarion.workflow.internal.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.covarion.api.InputException;
import org.covarion.design.DesignCache;
import org.covarion.io.internal.files.AtomicFile;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * Keeps calibrations in a folder, one small file each, which any number of processes may share. A
 * file that is damaged or cannot be written only costs time.
 */
public final class DiskCache implements DesignCache {
  private final Path folder;

  /** Uses a folder, which is made when it is first needed. */
  public DiskCache(Path folder) {
    this.folder = folder;
  }

  /** Returns the cache in COVARION_CACHE, or else in the place where the system keeps caches. */
  public static DiskCache standard(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name -> Optional.ofNullable(environment.get(name)).filter(v -> !v.isEmpty()).map(Path::of);
    Path system =
        variable
            .apply("XDG_CACHE_HOME")
            .or(() -> variable.apply("LOCALAPPDATA"))
            .orElse(
                variable
                    .apply("HOME")
                    .orElse(Path.of(System.getProperty("user.home")))
                    .resolve(".cache"));
    return new DiskCache(variable.apply("COVARION_CACHE").orElse(system.resolve("covarion")));
  }

  @Override
  public double[] get(String key, Supplier<double[]> calibration) {
    Path file = folder.resolve(Fingerprint.of(key) + ".limits");
    Optional<double[]> kept = read(file, key);
    if (kept.isPresent()) {
      return kept.get();
    }
    double[] values = calibration.get();
    String line =
        Arrays.stream(values).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
    try {
      Files.createDirectories(folder);
      AtomicFile.write(file, line + "\n" + Fingerprint.of(key + line) + "\n");
    } catch (IOException | InputException e) {
      // The result stands without it.
    }
    return values;
  }

  private static Optional<double[]> read(Path file, String key) {
    try {
      List<String> lines = Files.readAllLines(file);
      if (lines.size() == 2 && lines.get(1).equals(Fingerprint.of(key + lines.get(0)))) {
        return Optional.of(
            Arrays.stream(lines.get(0).split(" ")).mapToDouble(Double::parseDouble).toArray());
      }
    } catch (IOException e) {
      // Not there yet, or not ours to read.
    }
    return Optional.empty();
  }
}
