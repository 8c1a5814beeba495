package org.covarion.ui.internal.plot;

/**
 * The samples in view, as positions counted from 0.
 *
 * @param first the first of them
 * @param count how many there are
 */
record Span(int first, int count) {
  private static final int LEAST = 5;

  /** Returns the nearest span that lies within so many samples. */
  Span within(int total) {
    int length = Math.min(total, Math.max(LEAST, count));
    return new Span(Math.max(0, Math.min(first, total - length)), length);
  }

  /** Returns a span so many times as long, in which a sample stays where it is on the screen. */
  Span zoomed(double factor, int anchor) {
    int length =
        Math.max(
            LEAST, (int) (factor < 1 ? Math.floor(count * factor) : Math.ceil(count * factor)));
    return new Span(anchor - (int) ((long) (anchor - first) * length / Math.max(1, count)), length);
  }

  /** Returns this span, moved as little as it takes to show a sample. */
  Span showing(int position) {
    return new Span(Math.min(position, Math.max(first, position - count + 1)), count);
  }

  int end() {
    return first + count;
  }

  boolean contains(int position) {
    return position >= first && position < end();
  }
}
