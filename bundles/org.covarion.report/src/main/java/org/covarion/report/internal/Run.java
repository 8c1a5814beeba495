package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Request;

/**
 * The points of a run, held in columns and indexed from 0. It needs no plan. It holds no more than
 * a browser can show, and counts the rest.
 */
public final class Run {
  private static final int MOST_SAMPLES = 2_000_000;
  private static final long MOST_BYTES = 80_000_000;

  /** What a row in the list of signals takes while the page is written. */
  private static final int STRETCH_BYTES = 150;

  private final Overflow overflow = new Overflow();
  private final List<Track> tracks;
  private final Labels labels = new Labels();
  private final Column offsets = new Column();
  private final Column sizes = new Column();
  private final BitSet signals = new BitSet();
  private final SortedMap<Integer, String> leftOut = new TreeMap<>();
  private int size;
  private long bytes;
  private int unscored;
  private boolean labelled;

  /** How many samples at the start have their numbers for labels, which are not stored. */
  private int numbered;

  private Optional<Request> next = Optional.empty();
  private Optional<Diagnosis> diagnosis = Optional.empty();

  /** Starts a run of these charts. */
  public Run(List<ChartHeading> headings) {
    tracks =
        IntStream.range(0, headings.size())
            .mapToObj(chart -> new Track(headings.get(chart), distinctTitle(headings, chart)))
            .toList();
  }

  private static String distinctTitle(List<ChartHeading> headings, int chart) {
    List<String> titles = headings.stream().map(ChartHeading::title).toList();
    String title = titles.get(chart);
    return titles.indexOf(title) == titles.lastIndexOf(title)
        ? title
        : title + " [" + ChartHeading.names(headings).get(chart) + "]";
  }

  /** Takes the next point, which has a reading for each component of each chart. */
  public void add(Point point) {
    next = point.next().isPresent() ? point.next() : next;
    if (size >= MOST_SAMPLES || bytes > MOST_BYTES) {
      overflow.add(point, isScored(point));
      return;
    }
    boolean newStretch = false;
    for (int chart = 0; chart < tracks.size(); chart++) {
      List<Series> components = tracks.get(chart).components();
      for (int k = 0; k < components.size(); k++) {
        Series series = components.get(k);
        Reading reading = point.charts().get(chart).get(k);
        newStretch |= size > 0 && reading.signal() != series.signals().get(size - 1);
        bytes += Double.BYTES * (long) series.add(size, reading);
      }
    }
    labelled = labelled || !point.label().equals(Long.toString(point.number()));
    numbered += labelled ? 0 : 1;
    if (labelled) {
      labels.add(point.label());
      bytes += Integer.BYTES + point.label().length();
    }
    offsets.add((double) (point.number() - size));
    sizes.add(point.size());
    if (point.signals()) {
      signals.set(size);
      bytes += newStretch ? STRETCH_BYTES : 0;
    }
    unscored += isScored(point) ? 0 : 1;
    size++;
  }

  private static boolean isScored(Point point) {
    for (List<Reading> chart : point.charts()) {
      for (Reading reading : chart) {
        if (reading.signal() || !Double.isNaN(reading.statistic())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Says what was left out, if the run was too long to hold. */
  public Optional<String> omission() {
    return overflow.samples() == 0
        ? Optional.empty()
        : Optional.of(
            ("The report's verdict counts every sample, but its plots and its list of signals hold only"
                    + " the first %s. The other %s, with %s, would not fit in a page; --output and --json have them all.")
                .formatted(
                    Words.count(size),
                    Words.count(overflow.samples()),
                    Words.count(overflow.signals(), "signal")));
  }

  Overflow overflow() {
    return overflow;
  }

  /** Marks a sample of Phase I that has no part in the baseline. */
  public void leaveOut(Estimation.Exclusion exclusion) {
    leftOut.put(Math.toIntExact(exclusion.sample() - 1), exclusion.reason());
  }

  /** Takes the diagnosis of the first alarm, in place of any earlier one. */
  public void diagnosed(Diagnosis latest) {
    diagnosis = Optional.of(latest);
  }

  /** The diagnosis of the first alarm. */
  public Optional<Diagnosis> diagnosis() {
    return diagnosis;
  }

  /** When the change began, if that is among the samples that are held. */
  Optional<Diagnosis.Began> began() {
    return diagnosis
        .flatMap(Diagnosis::began)
        .filter(when -> overflow.samples() == 0 || when.best().number() <= number(size - 1));
  }

  /** Returns the index of the sample with a number, or of the nearest after it, or of the last. */
  int index(long number) {
    return IntStream.range(0, size).filter(k -> number(k) >= number).findFirst().orElse(size - 1);
  }

  /** The reason for each sample that was left out, by its index. */
  SortedMap<Integer, String> leftOut() {
    return leftOut;
  }

  int size() {
    return size;
  }

  /** The number of samples for which no chart has a statistic. */
  int unscored() {
    return unscored;
  }

  List<Track> tracks() {
    return tracks;
  }

  /** The indices of the samples at which any chart signals. */
  BitSet signals() {
    return signals;
  }

  /** The last request of a sampling rule. */
  Optional<Request> next() {
    return next;
  }

  /** Whether any label says more than the sample's number. */
  boolean isLabelled() {
    return labelled;
  }

  String label(int index) {
    return index < numbered ? Long.toString(number(index)) : labels.get(index - numbered);
  }

  long number(int index) {
    return index + (long) offsets.get(index);
  }

  /** Each sample's number less its index: as a rule, 1 throughout. */
  Column offsets() {
    return offsets;
  }

  /** Each sample's number of rows. */
  Column sizes() {
    return sizes;
  }

  /** Names the charts that signal at a sample, each with its components that do. */
  List<String> signallers(int index) {
    List<String> names = new ArrayList<>();
    for (Track track : tracks) {
      List<Series> signalling =
          track.components().stream().filter(series -> series.signals().get(index)).toList();
      if (!signalling.isEmpty()) {
        names.add(track.nameOf(signalling));
      }
    }
    return names;
  }
}
