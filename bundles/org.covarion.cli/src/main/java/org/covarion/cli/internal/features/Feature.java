package org.covarion.cli.internal.features;

/**
 * What p2 installs and removes as one: a feature, or a bundle that came as a single jar.
 *
 * @param unit p2's id for it
 * @param version its version
 */
public record Feature(String unit, String version) {
  private static final String GROUP = ".feature.group";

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

  /** The name of its folder in a product, if it is a feature. */
  String folder() {
    return unit.replace(GROUP, "") + "_" + version;
  }

  /** Whether it comes and goes only with the product itself. */
  boolean isFixed() {
    return unit.matches(
        "org\\.covarion\\.(headless|minimal|(core|cli)\\.feature\\.feature\\.group)");
  }

  /** As the director takes it. */
  @Override
  public String toString() {
    return unit + "/" + version;
  }
}
