package org.covarion.service.internal;

import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.io.internal.messages.Message;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.internal.store.Commit;
import org.covarion.service.internal.store.Database;
import org.covarion.service.internal.store.History;
import org.covarion.service.internal.store.Sql;
import org.covarion.service.internal.store.Standing;
import org.covarion.service.internal.store.StoreException;
import org.covarion.service.scoring.ChartsAwayException;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.scoring.Step;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.StreamSpec;
import org.eclipse.jetty.http.HttpStatus;

/**
 * One stream at work. Each change is worked out from the last commit, under the stream's lock, and
 * takes its place only once it is on the disk.
 */
public final class MonitoredStream {
  private static final int MOST_WARNINGS = 20;
  private static final int MESSAGES_PER_TURN = 64;
  private static final int DIGEST_DIGITS = 16;

  private final long id;
  private final StreamSpec spec;
  private final Plant plant;
  private final Database database;
  private final Trouble charts;
  private final Trouble folder;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Deque<String> remarks = new ArrayDeque<>();
  private volatile Scorer scorer;
  private volatile Standing standing;
  private volatile List<String> warnings = List.of();

  /**
   * What became of a message.
   *
   * @param rows how many of its rows were added: none if it was a duplicate
   * @param duplicate whether its key had been seen
   * @param after the stream with it
   * @param signals the samples that signalled
   * @param warnings what was skipped or assumed
   */
  public record Receipt(
      int rows, boolean duplicate, Standing after, List<Long> signals, List<String> warnings) {}

  MonitoredStream(long id, StreamSpec spec, PlanVersion plan, Standing standing, Plant plant) {
    this.id = id;
    this.spec = spec;
    this.plant = plant;
    this.standing = standing;
    database = plant.database();
    scorer = plant.scorer(spec, plan);
    charts = new Trouble("stream " + spec.name(), plant.surroundings().log());
    folder = new Trouble("folder of " + spec.name(), plant.surroundings().log());
  }

  /** Its number in the store. */
  public long id() {
    return id;
  }

  /** Its settings. */
  public StreamSpec spec() {
    return spec;
  }

  /** Its last commit. */
  public Standing standing() {
    return standing;
  }

  /** How its messages are read. */
  public TableOptions table() {
    return scorer.table();
  }

  /** What is wrong with its folder, if it has one. */
  public Trouble folder() {
    return folder;
  }

  /** What is wrong with it now, and what has been remarked on lately. */
  public List<String> warnings() {
    return Stream.of(charts.current().stream(), folder.current().stream(), warnings.stream())
        .flatMap(each -> each)
        .toList();
  }

  /** About how many senders are waiting for their turn. */
  public int queue() {
    return lock.getQueueLength();
  }

  /**
   * Takes all the rows of a message, or none.
   *
   * @param also other writes that are to be committed with them
   * @throws InputException if the message is wrong
   * @throws Refusal if its key was used for another message
   * @throws StoreException if it could not be committed
   */
  public Receipt accept(String source, Optional<String> key, byte[] body, Consumer<Sql> also) {
    return locked(
        () -> {
          Message message = scorer.read(body, source, key);
          long digest = message.key().isPresent() ? digest(body) : 0;
          if (message.key().filter(each -> isRepeated(each, digest)).isPresent()) {
            return new Receipt(0, true, standing, List.of(), List.of());
          }
          Commit commit = begin();
          int rows = message.items().size();
          Optional<Step> step = standing.waiting() > 0 ? Optional.empty() : score(commit, message);
          if (step.isEmpty()) {
            commit.keep(source, body, rows);
          }
          message.key().ifPresent(each -> commit.remember(each, digest));
          commit.also(also);
          finish(commit);
          List<String> said = new ArrayList<>(message.warnings());
          step.ifPresent(each -> said.addAll(each.warnings()));
          remark(said);
          List<Long> signals =
              step.stream()
                  .flatMap(each -> each.alarms().stream())
                  .map(Step.Alarm::sample)
                  .toList();
          return new Receipt(rows, false, standing, signals, said);
        });
  }

  private static long digest(byte[] body) {
    return HexFormat.fromHexDigitsToLong(Fingerprint.of(body), 0, DIGEST_DIGITS);
  }

  private boolean isRepeated(String key, long digest) {
    Optional<Long> earlier = plant.history().digestOf(id, key);
    if (earlier.isPresent() && earlier.orElseThrow() != digest) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_ENTITY_422,
          "the key " + key + " has been used for other rows; give each message a key of its own");
    }
    return earlier.isPresent();
  }

  private Optional<Step> score(Commit commit, Message message) {
    try {
      Step step = scorer.score(commit.after().state(), message.items());
      commit.score(step, message.items().size());
      charts.clear();
      return Optional.of(step);
    } catch (ChartsAwayException e) {
      charts.report(e);
      return Optional.empty();
    }
  }

  /** Takes a message, or else sets it aside. */
  public void offer(String source, Optional<String> key, byte[] body) {
    int most = plant.site().quotas().bodyBytes();
    if (body.length > most) {
      String reason =
          "it has %d bytes, and only the first %d are kept".formatted(body.length, most);
      setAside(source, reason, Arrays.copyOf(body, most), sql -> {});
      return;
    }
    attempt(source, key, body, sql -> {})
        .ifPresent(reason -> setAside(source, reason, body, sql -> {}));
  }

  /**
   * Takes a message as {@link #accept} does, or returns why it cannot be used.
   *
   * @throws StoreException if it could not be committed, and so should be tried again
   */
  public Optional<String> attempt(
      String source, Optional<String> key, byte[] body, Consumer<Sql> also) {
    try {
      accept(source, key, body, also);
      return Optional.empty();
    } catch (StoreException e) {
      throw e;
    } catch (Refusal e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return Optional.of(Scorer.reason(e));
    }
  }

  /** Keeps a message that cannot be used, together with some other writes. */
  public void setAside(String source, String reason, byte[] body, Consumer<Sql> also) {
    change(
        commit -> {
          commit.setAside(source, reason, body);
          commit.also(also);
        });
    plant.surroundings().log().accept("stream " + spec.name() + " set a message aside: " + reason);
  }

  /** Scores some of the messages that wait, and returns whether more could follow at once. */
  boolean catchUp() {
    return standing.waiting() > 0
        && locked(
            () -> {
              for (int turn = 0; turn < MESSAGES_PER_TURN && standing.waiting() > 0; turn++) {
                if (!scoreOldest()) {
                  return false;
                }
              }
              return standing.waiting() > 0;
            });
  }

  private boolean scoreOldest() {
    History.Waiting kept = plant.history().oldestWaiting(id);
    Commit commit = begin();
    commit.release(kept.id(), kept.rows());
    try {
      Optional<Step> step =
          score(commit, scorer.read(kept.body(), kept.source(), Optional.empty()));
      if (step.isEmpty()) {
        return false;
      }
      remark(step.orElseThrow().warnings());
    } catch (RuntimeException e) {
      commit.setAside(kept.source(), Scorer.reason(e), kept.body());
    }
    finish(commit);
    return true;
  }

  /** Follows a plan, in a new stage unless it is the present one. Returns whether it was new. */
  public boolean follow(PlanVersion plan) {
    return locked(
        () -> {
          if (standing.state().follows(plan)) {
            return false;
          }
          // What arrived under the old plan is scored by it, if its charts are there.
          boolean more = scorer.version().digest().equals(standing.state().stage().plan());
          while (more) {
            more = catchUp();
          }
          change(commit -> commit.changePlan(plan));
          scorer = plant.scorer(spec, plan);
          return true;
        });
  }

  /**
   * Acknowledges an alarm. Saying the same again changes nothing.
   *
   * @throws Refusal if there is no such alarm, or it has another acknowledgement
   */
  public JsonObject acknowledge(long sample, String by, String comment) {
    locked(
        () -> {
          Optional<JsonObject> earlier = plant.alarms().get(this, sample).acknowledgement();
          if (earlier.isEmpty()) {
            change(commit -> commit.acknowledge(sample, by, comment));
          } else if (!earlier.orElseThrow().get("by").getAsString().equals(by)
              || !earlier.orElseThrow().get("comment").getAsString().equals(comment)) {
            throw new Refusal(HttpStatus.CONFLICT_409, "the alarm has been acknowledged already");
          }
          return true;
        });
    return plant.alarms().describe(plant.alarms().get(this, sample));
  }

  private void remark(List<String> said) {
    for (String each : said) {
      remarks.remove(each);
      remarks.add(each);
      if (remarks.size() > MOST_WARNINGS) {
        remarks.remove();
      }
    }
    warnings = Stream.concat(scorer.warnings().stream(), remarks.stream()).toList();
  }

  private void change(Consumer<Commit> changes) {
    locked(
        () -> {
          Commit commit = begin();
          changes.accept(commit);
          finish(commit);
          return true;
        });
  }

  private Commit begin() {
    return new Commit(id, spec.name(), standing);
  }

  private void finish(Commit commit) {
    Consumer<Sql> writes = commit.writes();
    standing =
        database.write(
            sql -> {
              writes.accept(sql);
              return commit.after();
            });
    plant.noteActivity();
  }

  private <T> T locked(Supplier<T> action) {
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }
}
