package org.covarion.notices;

/** The Maven coordinates of a library. */
record Artifact(String group, String id, String version) {
  /** The package URL, by which scanners look up a library's known faults. */
  String purl() {
    return group.equals(Inventory.WEBJARS)
        ? "pkg:npm/" + id + "@" + version
        : "pkg:maven/" + group + "/" + id + "@" + version;
  }

  @Override
  public String toString() {
    return group + ":" + id + ":" + version;
  }
}
