package org.covarion.report.internal;

import java.util.Locale;

/** What a report found, which sets the look of the verdict at its top. */
enum Outcome {
  /** Something needs attention. */
  SIGNALLED,
  /** All is well. */
  QUIET,
  /** There was too little to tell. */
  UNJUDGED;

  /** Returns the outcome of a search for signals. */
  static Outcome of(boolean signalled, boolean judged) {
    return signalled ? SIGNALLED : judged ? QUIET : UNJUDGED;
  }

  /** Returns the first section of a report. */
  Html verdict(String headline, Html... content) {
    return Tag.of("section")
        .with("id", "verdict")
        .styled(name().toLowerCase(Locale.ROOT))
        .around(Tag.of("h2").text(headline), Html.join(content));
  }
}
