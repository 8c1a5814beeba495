package org.covarion.cli.internal.features;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What p2 installs and removes as one: a feature, or a bundle that came as a single jar.
 *
 * @param unit p2's id for it
 * @param version its version, or nothing for the newest
 */
public record Feature(String unit, String version) {
  private static final String GROUP = ".feature.group";

  /** Returns the feature that a name most likely stands for, in its newest version. */
  static Feature likelyFor(String name) {
    String id = name.contains(".") ? name : "org.covarion." + name + ".feature";
    return new Feature(id.endsWith(GROUP) ? id : id + GROUP, "");
  }

  /** What users call it: {@code cusum} for one of Covarion's own, and otherwise its id. */
  public String name() {
    return unit.replaceFirst("\\.feature\\.group$", "")
        .replaceFirst("^org\\.covarion\\.(.+)\\.feature$", "$1");
  }

  boolean isCalled(String text) {
    return name().equals(text) || unit.equals(text) || unit.equals(text + GROUP);
  }

  /** Whether it is a feature, and not a bundle or a product. */
  boolean isGroup() {
    return unit.endsWith(GROUP);
  }

  /** Returns the version of this unit that a product keeps under this name, if it is one. */
  Optional<Feature> storedAs(String file) {
    String start = unit.replace(GROUP, "") + "_";
    return file.matches(Pattern.quote(start) + "\\d+\\..*")
        ? Optional.of(new Feature(unit, file.substring(start.length()).replaceFirst("\\.jar$", "")))
        : Optional.empty();
  }

  /** Whether it comes and goes only with the product itself. */
  boolean isFixed() {
    return unit.matches(
        "org\\.covarion\\.(headless|minimal|(core|cli)\\.feature\\.feature\\.group)");
  }

  /** As the director takes it. */
  @Override
  public String toString() {
    return version.isEmpty() ? unit : unit + "/" + version;
  }
}
