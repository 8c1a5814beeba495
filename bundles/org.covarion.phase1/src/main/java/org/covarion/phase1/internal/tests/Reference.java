package org.covarion.phase1.internal.tests;

import org.covarion.api.Parameter;
import org.covarion.api.Settings;

/** What the real samples are compared with, for a test that leaves the choice to the user. */
enum Reference {
  NORMAL,
  PERMUTATION;

  static final Parameter<Reference> LIMITS =
      Parameter.choice(
          "limits",
          "Take limits from normal data, or from permutations, which suit any law",
          NORMAL);

  static boolean permutes(Settings settings) {
    return settings.get(LIMITS) == PERMUTATION;
  }
}
