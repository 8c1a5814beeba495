package org.covarion.notices;

import java.util.List;
import java.util.Optional;

/**
 * A bundle of an archive, or a library inside a bundle.
 *
 * @param path where it lies in the archive
 * @param name its symbolic name
 * @param sha256 that of its jar, if it is one
 * @param library what it was made from, unless it is Covarion's own
 * @param contents the files of the bundle
 * @param papers those of them that are its licences and notices
 * @param inside the libraries that it carries
 */
record Part(
    String path,
    String name,
    String version,
    Optional<String> sha256,
    Optional<Library> library,
    Contents contents,
    List<String> papers,
    List<Part> inside) {
  /** Someone else's work. */
  record Library(Artifact artifact, Terms terms) {}
}
