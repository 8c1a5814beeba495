package org.covarion.api.model;

import java.util.List;
import java.util.Optional;

/**
 * What all the charts made of one sample.
 *
 * @param number the sample's position, counted from 1
 * @param label what the user calls it
 * @param size its number of rows
 * @param charts for each chart, the reading of each component
 * @param next what to sample next, under a sampling rule
 */
public record Point(
    long number, String label, int size, List<List<Reading>> charts, Optional<Request> next) {

  /** Whether the chart at this position signals. */
  public boolean signals(int chart) {
    for (Reading reading : charts.get(chart)) {
      if (reading.signal()) {
        return true;
      }
    }
    return false;
  }

  /** Whether any chart signals. */
  public boolean signals() {
    for (int chart = 0; chart < charts.size(); chart++) {
      if (signals(chart)) {
        return true;
      }
    }
    return false;
  }
}
