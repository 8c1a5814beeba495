package org.covarion.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.api.Origin;
import org.covarion.runtime.Artifact;

/** The bundles on a plain class path, with their dependencies as their manifests give them. */
final class ClassPathBundles extends Bundles<ClassPathBundles.Jar> {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  /** One clause of a header: all up to a comma that is not in quotes. */
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  private final List<Jar> jars = new ArrayList<>();

  /** A jar or a folder, by the address of its manifest. */
  record Jar(URL manifest, Attributes headers) {
    /** Returns the names in a header, but for the optional ones. */
    List<String> names(String header) {
      return CLAUSE
          .matcher(Objects.requireNonNullElse(headers.getValue(header), ""))
          .results()
          .map(MatchResult::group)
          .filter(clause -> !clause.matches(".*resolution:=\"?optional.*"))
          .map(clause -> clause.split(";", 2)[0].strip())
          .toList();
    }

    Origin origin() {
      return new Origin(
          names("Bundle-SymbolicName").get(0),
          Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"));
    }
  }

  ClassPathBundles(ClassLoader loader) throws IOException {
    for (URL manifest : Collections.list(loader.getResources(MANIFEST))) {
      try (InputStream in = manifest.openStream()) {
        Jar jar = new Jar(manifest, new Manifest(in).getMainAttributes());
        if (!jar.names("Bundle-SymbolicName").isEmpty()) {
          jars.add(jar);
        }
      }
    }
  }

  /** Jars that are used where they lie in a product still belong to it. */
  @Override
  public Optional<Path> home() {
    return jars.stream()
        .filter(jar -> jar.origin().bundle().equals("org.covarion.runtime"))
        .flatMap(jar -> file(jar).map(Path::getParent).stream())
        .filter(folder -> folder.endsWith("plugins"))
        .findFirst()
        .map(Path::getParent);
  }

  @Override
  List<Jar> installed() {
    return jars;
  }

  @Override
  Artifact artifact(Jar jar) {
    return new Artifact(jar.origin(), file(jar));
  }

  @Override
  Stream<Jar> importedBy(Jar jar) {
    Set<String> imports = Set.copyOf(jar.names("Import-Package"));
    return jars.stream()
        .filter(other -> other.names("Export-Package").stream().anyMatch(imports::contains));
  }

  private static Optional<Path> file(Jar jar) {
    String address =
        jar.manifest()
            .toString()
            .replaceFirst("^jar:", "")
            .replaceFirst("!?/" + MANIFEST + "$", "");
    return address.startsWith("file:")
        ? Optional.of(Path.of(URI.create(address)))
        : Optional.empty();
  }
}
