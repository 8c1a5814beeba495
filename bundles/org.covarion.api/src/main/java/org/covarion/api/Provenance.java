package org.covarion.api;

import java.util.Locale;

/** How closely a method is known to follow its source. */
public enum Provenance {
  /** It reproduces published figures. */
  PUBLISHED,
  /** Its formula stands in a source that was read. */
  DEFINED,
  /** It was built from a description in words. */
  RECONSTRUCTED,
  /** It is a stand-in of the same kind, and not the authors' own method. */
  ADAPTED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
