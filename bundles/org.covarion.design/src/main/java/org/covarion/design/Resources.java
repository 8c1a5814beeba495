package org.covarion.design;

import org.covarion.api.Progress;

/**
 * What a designer may use. None of it has any effect on a result.
 *
 * @param threads how many threads simulate
 * @param cache where slow results are kept
 * @param progress where long work is shown, and how it is cancelled
 */
public record Resources(int threads, DesignCache cache, Progress progress) {
  /** Returns all the processors, with no cache and no display. */
  public static Resources standard() {
    return new Resources(
        Runtime.getRuntime().availableProcessors(), DesignCache.NONE, Progress.NONE);
  }
}
