package org.covarion.runtime.internal.engine;

import org.covarion.api.model.Request;
import org.covarion.math.sample.Scoreboard;

/**
 * Merges what the charts of a plan ask for next: the largest sample, at the earliest time. It is
 * reused from sample to sample.
 */
public final class Requests {
  private int size;
  private double interval;

  /** Forgets the requests. */
  public void clear() {
    size = 0;
  }

  /** Takes in a chart's request, if it made one. */
  public void add(Scoreboard board) {
    if (board.requestedSize() > 0) {
      interval =
          size == 0 ? board.requestedInterval() : Math.min(interval, board.requestedInterval());
      size = Math.max(size, board.requestedSize());
    }
  }

  /** Whether any chart has made a request. */
  public boolean any() {
    return size > 0;
  }

  /** The size asked for, or else the usual one. */
  public int size(int usual) {
    return any() ? size : usual;
  }

  /** The interval asked for, or else the usual one, 1. */
  public double interval() {
    return any() ? interval : 1;
  }

  /** Returns the request for the operator. */
  public Request toRequest(int usualSize) {
    return new Request(size(usualSize), interval());
  }
}
