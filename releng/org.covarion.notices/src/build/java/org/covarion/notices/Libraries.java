package org.covarion.notices;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The libraries of the target platform, which are recognised by their contents, and their terms.
 */
final class Libraries {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "<groupId>(.+?)</groupId>\\s*<artifactId>(.+?)</artifactId>\\s*<version>(.+?)</version>");

  private final Map<Map<String, Long>, Artifact> byFingerprint = new HashMap<>();
  private final Map<String, Terms> terms;

  /** Reads the target definition, the jars that it names in Maven's repository, and the terms. */
  Libraries(Path target, Path repository, Path termsFile) throws IOException {
    for (Matcher found = DEPENDENCY.matcher(Files.readString(target)); found.find(); ) {
      Artifact artifact = new Artifact(found.group(1), found.group(2), found.group(3));
      Path jar =
          repository
              .resolve(artifact.group().replace('.', '/'))
              .resolve(artifact.id())
              .resolve(artifact.version())
              .resolve(artifact.id() + "-" + artifact.version() + ".jar");
      Artifact twin = byFingerprint.put(Contents.of(jar).fingerprint(), artifact);
      if (twin != null && !twin.equals(artifact)) {
        throw new IOException(artifact + " and " + twin + " have the same files; keep only one");
      }
    }
    terms =
        new Gson().fromJson(Files.readString(termsFile), new TypeToken<Map<String, Terms>>() {});
  }

  Artifact identify(Contents bundle) throws IOException {
    Artifact artifact = byFingerprint.get(bundle.fingerprint());
    if (artifact == null) {
      throw new IOException(bundle.place() + " is no library of covarion.target; add it there");
    }
    return artifact;
  }

  Terms termsOf(Artifact artifact) throws IOException {
    Terms found =
        terms.getOrDefault(artifact.group() + ":" + artifact.id(), terms.get(artifact.group()));
    if (found == null) {
      throw new IOException(
          artifact + " has no known licence; add it to releng/org.covarion.notices/terms.json");
    }
    return found;
  }
}
