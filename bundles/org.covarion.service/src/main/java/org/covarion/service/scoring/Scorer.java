package org.covarion.service.scoring;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.covarion.api.InputException;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.io.internal.messages.Gathering;
import org.covarion.io.internal.messages.Item;
import org.covarion.io.internal.messages.Message;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Monitor;
import org.covarion.runtime.ProviderException;
import org.covarion.runtime.internal.engine.Plausibility;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.StreamSpec;
import org.jspecify.annotations.Nullable;

/**
 * Scores one stream under one plan, as {@code monitor --restart} does. It maps a state and a
 * message to the next state, so a step that could not be committed is undone by not using it. It is
 * for one thread at a time.
 */
public final class Scorer {
  private static final int LONGEST_KEY = 256;

  /** A lasting change raises alarms in quick succession, each with too few samples of its own. */
  private static final int LEAST_EVIDENCE = 30;

  private final Catalogue catalogue;
  private final Monitor.Resizer resizer;
  private final StreamSpec spec;
  private final PlanVersion version;
  private final Plan plan;
  private final TableOptions table;
  private final Plausibility plausibility;
  private @Nullable Monitor monitor;

  /** The state that the monitor is in, so that it need not be restored for every message. */
  private @Nullable StreamState held;

  /** Prepares to score. The charts need not be installed yet. */
  public Scorer(
      Catalogue catalogue, Monitor.Resizer resizer, StreamSpec spec, PlanVersion version) {
    this.catalogue = catalogue;
    this.resizer = resizer;
    this.spec = spec;
    this.version = version;
    plan = version.plan();
    table = spec.table().expecting(version.variables());
    plausibility = new Plausibility(plan.baseline());
  }

  /** The plan. */
  public PlanVersion version() {
    return version;
  }

  /** How the stream's messages are read. */
  public TableOptions table() {
    return table;
  }

  /**
   * Reads a message, and checks every row now, so that none can spoil a sample later.
   *
   * @param key the key that came with it, which overrules one inside it
   * @throws InputException if any part of it is wrong
   */
  public Message read(byte[] body, String name, Optional<String> key) {
    Message message = Message.read(body, name, table);
    int count = 0;
    for (Item item : message.items()) {
      int row = ++count;
      if (item.values() != null) {
        plausibility.check(item.values(), () -> name + ", row " + row + " of the data");
      }
    }
    Optional<String> chosen = key.or(message::key);
    if (chosen.filter(text -> text.isEmpty() || text.length() > LONGEST_KEY).isPresent()) {
      throw new InputException(
          name, "its key is empty or too long", "give 1 to " + LONGEST_KEY + " characters");
    }
    return new Message(message.items(), chosen, message.warnings());
  }

  /**
   * Scores the rows of a message.
   *
   * @throws InputException if they cannot follow this state
   * @throws ChartsAwayException if a chart is not installed, or left meanwhile
   */
  public Step score(StreamState before, List<Item> items) {
    Pass pass = resume(before);
    items.forEach(pass::take);
    if (spec.closesWhenFull()
        && pass.next.id() != null
        && pass.next.seen() >= plan.subgroupSize()) {
      pass.close();
    }
    try {
      pass.charts.checkPresent();
    } catch (ProviderException e) {
      throw new ChartsAwayException(e);
    }
    StreamState after =
        new StreamState(
            before.stage(),
            pass.count,
            pass.restart,
            pass.closed,
            pass.next.unfinished(),
            pass.charts.save());
    held = after;
    return new Step(after, pass.samples, pass.alarms, List.copyOf(pass.warnings));
  }

  /**
   * Returns the first sample that the diagnosis of an alarm may use: that at which the charts last
   * started, or an earlier one if that leaves too few, less those that a prefilter needs.
   */
  public long evidence(StreamState.Stage stage, long restart, long alarm) {
    int lags = plan.baseline().prefilter().map(Prefilter::order).orElse(0);
    return Math.max(stage.first(), Math.min(restart, alarm + 1 - LEAST_EVIDENCE) - lags);
  }

  /** Says why a message could not be used, whether the fault is its own or ours. */
  public static String reason(RuntimeException fault) {
    return fault instanceof InputException
        ? String.valueOf(fault.getMessage())
        : "a fault in Covarion: " + fault;
  }

  /** What the charts have had to say since they were last started in this process. */
  public List<String> warnings() {
    return monitor == null ? List.of() : monitor.warnings();
  }

  @SuppressWarnings(
      "ReferenceEquality") // Only the very state that was returned is known to be held.
  private Pass resume(StreamState state) {
    boolean current = state == held;
    held = null;
    try {
      Monitor charts = monitor;
      Monitor.State saved = state.charts();
      if (charts == null || saved == null || !isPresent(charts)) {
        charts = start();
        current = false;
      }
      if (current || saved == null || restore(charts, saved)) {
        return new Pass(charts, state);
      }
      Pass afresh = new Pass(start(), state);
      afresh.restart = state.samples() + 1;
      afresh.warnings.add(
          "The installed charts keep another memory than was saved, so they started afresh at sample "
              + afresh.restart
              + ".");
      return afresh;
    } catch (InputException | ProviderException e) {
      throw new ChartsAwayException(e);
    }
  }

  private Monitor start() {
    monitor = new Monitor(catalogue, plan, resizer, true);
    return monitor;
  }

  /** Another version of a chart may not take the memory. To wait would stop the stream for good. */
  private static boolean restore(Monitor charts, Monitor.State saved) {
    try {
      charts.restore(saved);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean isPresent(Monitor charts) {
    try {
      charts.checkPresent();
      return true;
    } catch (ProviderException e) {
      return false;
    }
  }

  /** One message on its way through the charts. */
  private final class Pass {
    private final Monitor charts;
    private final StreamState.Stage stage;
    private final Gathering next;
    private final List<Scored> samples = new ArrayList<>();
    private final List<Step.Alarm> alarms = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long count;
    private long restart;
    private String closed;

    Pass(Monitor charts, StreamState before) {
      this.charts = charts;
      stage = before.stage();
      next = new Gathering(spec.subgroupSize(), before.unfinished());
      count = before.samples();
      restart = before.restart();
      closed = before.closed();
    }

    void take(Item item) {
      if (next.isEndedBy(item.subgroup())) {
        close();
      }
      if (next.seen() == 0 && "".equals(item.subgroup())) {
        if (item.values() == null) {
          return;
        }
        throw new InputException(
            "sample " + (count + 1), "its first row belongs to no subgroup", "fill in the cell");
      }
      if (next.seen() == 0 && closed.equals(item.subgroup())) {
        warnings.add(
            ("Rows of subgroup %s came after it had been scored, and began sample %d. If subgroups"
                    + " can be larger than the plan's, give the stream \"close\": \"next\".")
                .formatted(closed, count + 1));
      }
      next.add(item);
      if (next.seen() > Gathering.largestSize(plan.baseline().dimension())) {
        throw new InputException(
            "sample " + (count + 1), "it has too many rows", "begin another subgroup");
      }
      if (next.isFull()) {
        close();
      }
    }

    void close() {
      closed = Objects.requireNonNullElse(next.id(), "");
      Subgroup sample = next.take(++count);
      Point inStage = charts.accept(sample);
      Point point =
          new Point(count, sample.label(), sample.size(), inStage.charts(), inStage.next());
      samples.add(new Scored(sample, point));
      if (point.signals()) {
        JsonObject json = AlarmJson.of(spec.name(), stage.number(), charts.headings(), point);
        alarms.add(new Step.Alarm(count, evidence(stage, restart, count), json));
        restart = count + 1;
      }
    }
  }
}
