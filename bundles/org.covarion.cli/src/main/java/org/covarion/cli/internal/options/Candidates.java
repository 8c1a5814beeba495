package org.covarion.cli.internal.options;

import java.util.Iterator;
import java.util.List;
import org.covarion.api.model.LimitBasis;
import org.covarion.workflow.PhaseOneRequest;

/** The fixed words that a shell offers for some options. */
final class Candidates {
  private Candidates() {}

  static final class Bases implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Converters.Basis.NAMED.stream().map(LimitBasis::toString).iterator();
    }
  }

  static final class Laws implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("normal", "t", "skewed", "contaminated").iterator();
    }
  }

  /** These come beside the installed prefilters. */
  static final class Prefilters implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of(PhaseOneRequest.NO_PREFILTER.id(), PhaseOneRequest.AUTO_PREFILTER.id())
          .iterator();
    }
  }
}
