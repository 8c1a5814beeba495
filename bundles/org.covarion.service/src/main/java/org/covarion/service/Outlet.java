package org.covarion.service;

import java.io.IOException;

/** Somewhere that alarms go. It is called on one thread, with one alarm at a time and in order. */
@FunctionalInterface
public interface Outlet {
  /**
   * Returns only once the receiver has taken the alarm.
   *
   * @throws IOException if that is not certain, in which case the same alarm is offered again
   */
  void deliver(String stream, long sample, String json) throws IOException, InterruptedException;
}
