package org.covarion.runtime.internal.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.runtime.internal.FileUrls;

/** SHA-256 digests of text, and of the code that a class came from. */
public final class Fingerprint {
  private static final ClassValue<Optional<String>> OF_CODE =
      new ClassValue<>() {
        @Override
        protected Optional<String> computeValue(Class<?> type) {
          return digestCode(type);
        }
      };

  private Fingerprint() {}

  /** Returns the digest of a text. */
  public static String of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the digest of some bytes. */
  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  /** Returns the digest of the jar or folder that holds a class, if that can be read. */
  public static Optional<String> ofCode(Class<?> type) {
    return OF_CODE.get(type);
  }

  private static Optional<String> digestCode(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    try {
      return ofFile(FileUrls.path(source.getLocation()));
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Returns the digest of a file, or of all the files in a folder, if they can be read. */
  public static Optional<String> ofFile(Path place) {
    MessageDigest digest = sha256();
    try (Stream<Path> files = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
    return Optional.of(HexFormat.of().formatHex(digest.digest()));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }
}
