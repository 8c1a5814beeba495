package org.covarion.notices;

import java.util.List;

/**
 * An entry of {@code terms.json}, whose key is a Maven group, or a group and an artifact.
 *
 * @param license the SPDX expression that the authors declare. Of alternatives, the first is the
 *     one that Covarion takes
 * @param website where its source is to be had
 * @param copyright the line that its licence asks for, if the jar has none; or else null
 * @param remark what the expression alone would hide; or else null
 */
record Terms(String license, String website, String copyright, String remark) {
  /** The licences under which it is passed on. */
  List<String> taken() {
    return List.of(license.split(" OR ", 2)[0].split(" AND "));
  }
}
