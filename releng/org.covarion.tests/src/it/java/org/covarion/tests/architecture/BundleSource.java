package org.covarion.tests.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.covarion.tests.Examples;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/**
 * One of Covarion's bundles, as its sources declare it.
 *
 * @param name its symbolic name, less {@code org.covarion.}
 */
record BundleSource(String name, Path folder, Attributes headers) {
  static final String PREFIX = "org.covarion.";

  /** Returns those under {@code bundles} or {@code releng}. */
  static List<BundleSource> in(String top) {
    return files(Examples.ROOT.resolve(top), 1).stream()
        .filter(folder -> Files.exists(folder.resolve(JarFile.MANIFEST_NAME)))
        .map(BundleSource::read)
        .toList();
  }

  private static BundleSource read(Path folder) {
    try (InputStream in = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
      String name = folder.getFileName().toString().substring(PREFIX.length());
      return new BundleSource(name, folder, new Manifest(in).getMainAttributes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<ManifestElement> header(String header) {
    try {
      ManifestElement[] clauses = ManifestElement.parseHeader(header, headers.getValue(header));
      return clauses == null ? List.of() : List.of(clauses);
    } catch (BundleException e) {
      throw new AssertionError(name, e);
    }
  }

  List<String> imports() {
    return header("Import-Package").stream().map(ManifestElement::getValue).toList();
  }

  List<ManifestElement> exports() {
    return header("Export-Package");
  }

  /** The packages that it exports to everybody. */
  List<String> api() {
    return exports().stream()
        .filter(export -> export.getDirective("x-friends") == null)
        .map(ManifestElement::getValue)
        .toList();
  }

  /** The source files of a package; at a greater depth, also of those below it. */
  List<Path> sources(String inPackage, int depth) {
    Path top = folder.resolve("src/main/java").resolve(inPackage.replace('.', '/'));
    return files(top, depth).stream().filter(file -> file.toString().endsWith(".java")).toList();
  }

  private static List<Path> files(Path top, int depth) {
    try (Stream<Path> files = Files.walk(top, depth)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
