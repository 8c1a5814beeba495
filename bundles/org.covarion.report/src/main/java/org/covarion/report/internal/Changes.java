package org.covarion.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.diagnosis.ParameterChange.Kind;
import org.covarion.api.model.Baseline;

/** How far each mean, spread and correlation moved, on scales that are free of units. */
final class Changes {
  /** The sizes at which each deeper shade begins: in standard deviations, as a ratio, as a gap. */
  private static final Map<Kind, List<Double>> STEPS =
      Map.of(
          Kind.MEAN, List.of(0.25, 0.5, 1.0, 2.0),
          Kind.VARIANCE, List.of(1.1, 1.25, 1.5, 2.0),
          Kind.CORRELATION, List.of(0.1, 0.2, 0.3, 0.5));

  private final Baseline before;
  private final Optional<Baseline> after;
  private final double[] meansBefore;
  private final double[] meansAfter;
  private final Map<Key, Move> named = new HashMap<>();

  private record Key(Kind kind, int low, int high) {
    static Key of(Kind kind, int k, int l) {
      return new Key(kind, Math.min(k, l), Math.max(k, l));
    }
  }

  /**
   * The move of one parameter.
   *
   * @param size for a mean, in standard deviations; for a spread, a ratio; else a difference
   * @param named whether the diagnostic found it to be more than chance
   */
  record Move(Kind kind, double size, boolean named) {
    boolean rose() {
      return size > (kind == Kind.VARIANCE ? 1 : 0);
    }

    /** Returns its shade, from 0 to 4. */
    int level() {
      double far = kind == Kind.VARIANCE ? Math.max(size, 1 / size) : Math.abs(size);
      return (int) STEPS.getOrDefault(kind, List.of()).stream().filter(step -> far >= step).count();
    }

    String text() {
      double far = Math.abs(size);
      String digits = far < 9.995 ? String.format(Locale.ROOT, "%.2f", far) : Words.roughly(far);
      if (kind == Kind.VARIANCE) {
        return "×" + (far < 0.1 ? Words.roughly(far) : digits);
      }
      return (digits.equals("0.00") ? "" : rose() ? "+" : "−") + digits;
    }
  }

  Changes(Diagnosis diagnosis) {
    before = diagnosis.before();
    after = diagnosis.after();
    meansBefore = before.mean();
    meansAfter = after.orElse(before).mean();
    for (ParameterChange change : diagnosis.findings().changes()) {
      List<Integer> at = change.variables().stream().map(before.variables()::indexOf).toList();
      if (!at.isEmpty() && !at.contains(-1)) {
        named.put(Key.of(change.kind(), at.get(0), at.get(at.size() - 1)), of(change));
      }
    }
  }

  /** Returns the variables that are named in a change, those of the clearest first. */
  static List<String> variables(Diagnosis diagnosis) {
    return diagnosis.findings().changes().stream()
        .flatMap(change -> change.variables().stream())
        .distinct()
        .filter(diagnosis.before().variables()::contains)
        .toList();
  }

  /** Returns the in-control standard deviation of a change's first variable, or NaN. */
  double deviation(ParameterChange change) {
    int k = change.variables().stream().findFirst().map(before.variables()::indexOf).orElse(-1);
    return k < 0 ? Double.NaN : before.standardDeviation(k);
  }

  Move of(ParameterChange change) {
    return move(change.kind(), change.before(), change.after(), deviation(change), true);
  }

  /** Returns a move, if it is known. For a mean or a spread, l is k. */
  Optional<Move> of(Kind kind, int k, int l) {
    double deviation = before.standardDeviation(k);
    return Optional.ofNullable(named.get(Key.of(kind, k, l)))
        .or(
            () ->
                after.map(
                    now ->
                        switch (kind) {
                          case MEAN -> move(kind, meansBefore[k], meansAfter[k], deviation, false);
                          case VARIANCE ->
                              move(kind, deviation, now.standardDeviation(k), deviation, false);
                          case CORRELATION ->
                              move(kind, before.correlation(k, l), now.correlation(k, l), 1, false);
                        }));
  }

  private static Move move(Kind kind, double from, double to, double deviation, boolean named) {
    double size =
        switch (kind) {
          case MEAN -> (to - from) / deviation;
          case VARIANCE -> to / from;
          case CORRELATION -> to - from;
        };
    return new Move(kind, size, named);
  }
}
