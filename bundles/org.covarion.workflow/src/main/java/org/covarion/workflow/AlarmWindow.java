package org.covarion.workflow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.ProviderException;

/** Keeps the samples around a monitor's first alarm, in bounded memory, to diagnose it. */
public final class AlarmWindow {
  /** The most samples that are kept up to the alarm, and again after it. */
  public static final int MOST_SAMPLES = 2000;

  /** The same in values, for large samples. */
  private static final long MOST_VALUES = 500_000;

  private final Diagnosing diagnosing;
  private final Optional<Spec> method;
  private final int dimension;
  private final Deque<Subgroup> samples = new ArrayDeque<>();
  private long firstNumber = 1;
  private long values;
  private int untilAlarm;

  /** Begins with no samples. Where no diagnostic is installed, it keeps none. */
  public AlarmWindow(Catalogue catalogue, Plan plan) {
    this(catalogue, plan, Diagnosing.locator(catalogue));
  }

  /** The same, with a diagnostic of the user's choice. */
  public AlarmWindow(Catalogue catalogue, Plan plan, Optional<Spec> diagnostic) {
    diagnosing = new Diagnosing(catalogue, plan.baseline(), plan.target().seed());
    boolean learning =
        plan.charts().stream()
            .noneMatch(chart -> ChartChoice.of(catalogue, chart).traits().needsBaseline());
    // The baseline of charts that need none may be a mere placeholder.
    method = diagnostic.filter(spec -> !learning || plan.baseline().estimation().isPresent());
    dimension = plan.baseline().dimension();
  }

  /**
   * Diagnoses any signal of a run just as the first would be. The window must be new.
   *
   * @param run the samples, from the first
   * @param number that of the signal, counted from 1
   */
  public Optional<Diagnosis> diagnose(List<Subgroup> run, long number, Advice advice) {
    for (int i = 0; i < run.size(); i++) {
      add(run.get(i), i + 1 == number);
    }
    return diagnosis(advice);
  }

  /**
   * Diagnoses any alarm of a monitor that restarts, apart from what this window keeps.
   *
   * @param earlier gives a sample by its number. It is asked from the alarm backwards, for no more
   *     than {@link #MOST_SAMPLES}
   * @param first the number of the earliest sample that may be asked for
   * @param alarm the number of the sample that signalled
   */
  public Optional<Diagnosis> diagnose(
      LongFunction<Subgroup> earlier, long first, long alarm, Advice advice) {
    if (method.isEmpty()) {
      return Optional.empty();
    }
    Deque<Subgroup> kept = new ArrayDeque<>();
    long held = 0;
    for (long number = alarm; number >= first && kept.size() < MOST_SAMPLES; number--) {
      Subgroup sample = earlier.apply(number);
      held += (long) sample.size() * dimension;
      if (held > MOST_VALUES && !kept.isEmpty()) {
        break;
      }
      kept.addFirst(sample);
    }
    return attempt(
        () -> diagnosing.diagnose(method.orElseThrow(), List.copyOf(kept), alarm - kept.size() + 1),
        advice);
  }

  /** Takes the next sample, and says whether it is the first alarm. */
  boolean add(Subgroup sample, boolean signals) {
    if (method.isEmpty()
        || (untilAlarm > 0
            && (samples.size() >= untilAlarm + MOST_SAMPLES || values >= 2 * MOST_VALUES))) {
      return false;
    }
    samples.add(sample);
    values += (long) sample.size() * dimension;
    if (untilAlarm > 0) {
      return false;
    }
    while (samples.size() > MOST_SAMPLES || (values > MOST_VALUES && samples.size() > 1)) {
      values -= (long) samples.remove().size() * dimension;
      firstNumber++;
    }
    untilAlarm = signals ? samples.size() : 0;
    return signals;
  }

  /**
   * Diagnoses the first alarm, if there has been one, from all that is kept. If that shows nothing,
   * the change may not have lasted, and the samples after the alarm are left out.
   */
  Optional<Diagnosis> diagnosis(Advice advice) {
    if (untilAlarm == 0) {
      return Optional.empty();
    }
    return attempt(this::diagnoseKept, advice);
  }

  private Diagnosis diagnoseKept() {
    List<Subgroup> kept = List.copyOf(samples);
    Diagnosis whole = diagnosing.diagnose(method.orElseThrow(), kept, firstNumber);
    return whole.findings().changes().isEmpty()
        ? diagnosing.diagnose(method.orElseThrow(), kept.subList(0, untilAlarm), firstNumber)
        : whole;
  }

  private static Optional<Diagnosis> attempt(Supplier<Diagnosis> diagnosis, Advice advice) {
    try {
      return Optional.of(diagnosis.get());
    } catch (InputException | ProviderException e) {
      advice.warn("The alarm could not be diagnosed: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }
}
