package org.covarion.service.scoring;

import com.google.gson.JsonObject;
import java.util.List;

/**
 * What one message does to a stream, once it is committed.
 *
 * @param after the new state
 * @param samples the samples that it completed
 * @param alarms those among them that signalled
 * @param warnings what its sender should know
 */
public record Step(
    StreamState after, List<Scored> samples, List<Alarm> alarms, List<String> warnings) {
  /**
   * A signal.
   *
   * @param sample its number
   * @param evidence the number of the first sample that its diagnosis may use
   * @param json its stream, stage and sample, and the components that signalled
   */
  public record Alarm(long sample, long evidence, JsonObject json) {}
}
