package org.covarion.notices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/**
 * The files of a bundle, which is a jar or an unpacked one.
 *
 * @param checksums the CRC-32 of each file, by its path in the bundle
 */
record Contents(Path place, SortedMap<String, Long> checksums) {
  static Contents of(Path place) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    if (Files.isDirectory(place)) {
      try (Stream<Path> files = Files.walk(place)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CRC32 crc = new CRC32();
          crc.update(Files.readAllBytes(file));
          checksums.put(relative(place, file), crc.getValue());
        }
      }
    } else {
      try (ZipFile jar = new ZipFile(place.toFile())) {
        jar.stream()
            .filter(entry -> !entry.isDirectory())
            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      }
    }
    return new Contents(place, checksums);
  }

  /** Returns the way from a folder to a file, with forward slashes on every system. */
  static String relative(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  /** What stays the same when a library is unpacked, or is given a manifest to make it a bundle. */
  Map<String, Long> fingerprint() {
    Map<String, Long> kept = new TreeMap<>(checksums);
    kept.keySet().removeIf(name -> name.startsWith("META-INF/"));
    return kept;
  }

  byte[] read(String name) throws IOException {
    if (Files.isDirectory(place)) {
      return Files.readAllBytes(place.resolve(name));
    }
    try (ZipFile jar = new ZipFile(place.toFile());
        InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return in.readAllBytes();
    }
  }
}
