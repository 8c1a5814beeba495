package org.covarion.notices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the parts of a folder that is about to be packed. */
final class Inventory {
  /** The Maven group of the JavaScript libraries that a bundle may carry. */
  static final String WEBJARS = "org.webjars.npm";

  private static final Pattern WEBJAR_LICENCE =
      Pattern.compile("(META-INF/resources/webjars/([^/]+)/([^/]+))/LICENSE");
  private static final Pattern PAPER =
      Pattern.compile(
          "about\\.html|about_files/.*|license/.*|META-INF/L?GPL.*|META-INF/AL2.*"
              + "|(.*/)?[^/]*(LICENSE|NOTICE)[^/]*(?<!\\.class|\\.java)");

  private Inventory() {}

  /** Returns whatever lies in a {@code plugins} folder, at any depth, in the order of the paths. */
  static List<Part> of(Path home, Libraries libraries) throws IOException {
    List<Part> parts = new ArrayList<>();
    try (Stream<Path> all = Files.walk(home)) {
      for (Path place :
          all.filter(each -> each.getParent().endsWith("plugins")).sorted().toList()) {
        parts.add(bundle(Contents.relative(home, place), Contents.of(place), libraries));
      }
    }
    return parts;
  }

  private static Part bundle(String path, Contents contents, Libraries libraries)
      throws IOException {
    Attributes headers =
        new Manifest(new ByteArrayInputStream(contents.read(JarFile.MANIFEST_NAME)))
            .getMainAttributes();
    String name = headers.getValue("Bundle-SymbolicName").split(";", 2)[0].strip();
    String version = headers.getValue("Bundle-Version");
    Optional<String> sha256 = sha256(contents.place());
    if (name.startsWith("org.covarion.") && !name.startsWith("org.covarion.wrapped.")) {
      List<Part> inside = webjars(path, contents, libraries);
      return new Part(path, name, version, sha256, Optional.empty(), contents, List.of(), inside);
    }
    List<String> papers =
        contents.checksums().keySet().stream().filter(PAPER.asMatchPredicate()).toList();
    Optional<Part.Library> library = library(libraries.identify(contents), libraries);
    return new Part(path, name, version, sha256, library, contents, papers, List.of());
  }

  private static List<Part> webjars(String path, Contents contents, Libraries libraries)
      throws IOException {
    List<Part> found = new ArrayList<>();
    for (String file : contents.checksums().keySet()) {
      Matcher licence = WEBJAR_LICENCE.matcher(file);
      if (licence.matches()) {
        Artifact artifact = new Artifact(WEBJARS, licence.group(2), licence.group(3));
        found.add(
            new Part(
                path + "!/" + licence.group(1),
                artifact.id(),
                artifact.version(),
                Optional.empty(),
                library(artifact, libraries),
                contents,
                List.of(file),
                List.of()));
      }
    }
    return found;
  }

  private static Optional<Part.Library> library(Artifact artifact, Libraries libraries)
      throws IOException {
    return Optional.of(new Part.Library(artifact, libraries.termsOf(artifact)));
  }

  private static Optional<String> sha256(Path place) throws IOException {
    if (Files.isDirectory(place)) {
      return Optional.empty();
    }
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(place));
      return Optional.of(HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
