package org.covarion.service.scoring;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.covarion.api.InputException;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.messages.Gathering;
import org.covarion.runtime.Monitor;
import org.covarion.service.site.PlanVersion;
import org.jspecify.annotations.Nullable;

/**
 * All that a stream needs to go on, bit for bit.
 *
 * @param stage its plan and where that began
 * @param samples how many it has scored, in all stages
 * @param restart the number of the first sample since the charts last started
 * @param closed the subgroup id of the last sample, or empty
 * @param unfinished the rows of the next sample so far
 * @param charts the monitor's memory, or null before the stage's first message
 */
public record StreamState(
    Stage stage,
    long samples,
    long restart,
    String closed,
    Gathering.Unfinished unfinished,
    Monitor.@Nullable State charts) {
  private static final int FORMAT = 1;

  /** The state of a stream that has never had a plan. */
  public static final StreamState NEW =
      new StreamState(new Stage(0, 1, "", List.of()), 0, 1, "", Gathering.Unfinished.NONE, null);

  /**
   * The part of a stream that one plan scores.
   *
   * @param number counted from 1
   * @param first the number of its first sample
   * @param plan the plan's digest
   * @param variables the plan's variables
   */
  public record Stage(int number, long first, String plan, List<String> variables) {}

  /** Whether the stream is in a stage of this plan. */
  public boolean follows(PlanVersion plan) {
    return stage.plan().equals(plan.digest());
  }

  /** Whether rows that were read for this stage would do for another plan. */
  public boolean hasVariablesOf(PlanVersion plan) {
    return stage.variables().equals(plan.variables());
  }

  /** Begins a stage. The unfinished sample goes with it only if the variables are the same. */
  public StreamState nextStage(PlanVersion plan) {
    return new StreamState(
        new Stage(stage.number() + 1, samples + 1, plan.digest(), plan.variables()),
        samples,
        samples + 1,
        closed,
        hasVariablesOf(plan) ? unfinished : Gathering.Unfinished.NONE,
        null);
  }

  /** Returns the rows of the unfinished sample as a message in JSON, to be set aside. */
  public byte[] unfinishedRows() {
    return Json.array(unfinished.rows(), Json::numbers).toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns it as bytes. */
  public byte[] pack() {
    Packer out = new Packer(FORMAT);
    out.count(stage.number())
        .whole(stage.first())
        .text(stage.plan())
        .list(stage.variables(), out::text);
    out.whole(samples).whole(restart).text(closed);
    out.optional(unfinished.id(), out::text).text(unfinished.label()).count(unfinished.seen());
    out.list(unfinished.rows(), out::reals);
    Consumer<Map<String, double[]>> memory =
        slots -> out.list(slots.entrySet(), slot -> out.text(slot.getKey()).reals(slot.getValue()));
    out.optional(
        charts,
        saved -> {
          out.whole(saved.samples());
          memory.accept(saved.prefilter());
          out.list(saved.charts(), memory);
        });
    return out.finish();
  }

  /**
   * Reads what {@link #pack} wrote for the stream of this name.
   *
   * @throws InputException if it is damaged, or of a newer format
   */
  public static StreamState unpack(byte[] packed, String stream) {
    return Unpacker.read(packed, "the saved state of stream " + stream, FORMAT, StreamState::read);
  }

  private static StreamState read(Unpacker in) {
    return new StreamState(
        new Stage(in.count(), in.whole(), in.text(), in.list(in::text)),
        in.whole(),
        in.whole(),
        in.text(),
        unfinished(in),
        in.optional(() -> new Monitor.State(in.whole(), memory(in), in.list(() -> memory(in)))));
  }

  private static Gathering.Unfinished unfinished(Unpacker in) {
    Gathering.Unfinished sample =
        new Gathering.Unfinished(in.optional(in::text), in.text(), in.count(), in.list(in::reals));
    in.require(sample.seen() <= Gathering.largestSize(1), "its unfinished sample is too large");
    return sample;
  }

  private static Map<String, double[]> memory(Unpacker in) {
    Map<String, double[]> slots = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      slots.put(in.text(), in.reals());
    }
    return slots;
  }
}
