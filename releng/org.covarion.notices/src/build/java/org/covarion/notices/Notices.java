package org.covarion.notices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes {@code THIRD-PARTY-NOTICES.txt}, and the folder {@code licenses} that it points into. */
final class Notices {
  private static final String PREFACE =
      """
      Third-party software in %s %s

      Covarion itself is under the Apache License 2.0, which is in the file LICENSE. It comes with the
      libraries below, each under its own licence. sbom.cdx.json lists the same for programs.

      - "Licence" is the SPDX expression that a library's authors declare. Where it offers a choice, the
        library is passed on under the first alternative. A library may hold parts by others: its own
        licence and notice files say so, and are copied unchanged to the places that "Texts" names.
      - The source code of a library is to be had from the address under "Source".
      - No library's code was changed. Those that were not OSGi bundles were given a manifest. In the
        command-line products, Equinox and its launcher have had their signatures taken out.
      """;

  private final Path home;
  private final Path texts;
  private final StringBuilder out = new StringBuilder();

  private Notices(Path home, Path texts) {
    this.home = home;
    this.texts = texts;
  }

  /**
   * Writes them.
   *
   * @param texts the folder with the standard text of each licence
   */
  static void write(Path home, String name, String version, List<Part> parts, Path texts)
      throws IOException {
    // The director has copies of some of the product's own bundles.
    Map<String, Part> distinct = new TreeMap<>();
    parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part), part.inside().stream()))
        .filter(part -> part.library().isPresent())
        .forEach(part -> distinct.put(part.name() + " " + part.version(), part));
    Notices notices = new Notices(home, texts);
    notices.out.append(PREFACE.formatted(name, version));
    for (Map.Entry<String, Part> each : distinct.entrySet()) {
      notices.add(each.getKey(), each.getValue());
    }
    Files.writeString(home.resolve("THIRD-PARTY-NOTICES.txt"), notices.out);
  }

  private void add(String heading, Part part) throws IOException {
    Part.Library library = part.library().orElseThrow();
    Terms terms = library.terms();
    out.append('\n').append(heading).append('\n');
    line("Maven:", library.artifact().toString());
    line("Licence:", terms.license());
    line("Notice:", terms.copyright());
    line("Remark:", terms.remark());
    line("Source:", terms.website());
    String label = "Texts:";
    for (String licence : terms.taken()) {
      line(label, save(licence + ".txt", Files.readAllBytes(texts.resolve(licence + ".txt"))));
      label = "";
    }
    for (String paper : part.papers()) {
      line(label, save(part.name() + "/" + paper, part.contents().read(paper)));
    }
  }

  private void line(String label, String value) {
    if (value != null) {
      out.append("  %-9s%s".formatted(label, value)).append('\n');
    }
  }

  private String save(String name, byte[] text) throws IOException {
    String path = "licenses/" + name;
    Files.createDirectories(home.resolve(path).getParent());
    Files.write(home.resolve(path), text);
    return path;
  }
}
