package org.covarion.workflow;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covarion.api.model.Subgroup;
import org.covarion.io.table.SampleReader;
import org.covarion.io.table.TableOptions;

/** The samples of a table, with a look at the first few to learn their usual size. */
public final class Samples implements Closeable {
  /** Enough samples of a file that a short first one does not decide the plan. */
  private static final int LOOK_AHEAD = 25;

  private final SampleReader reader;
  private final String name;
  private final boolean live;
  private final Deque<Subgroup> ahead = new ArrayDeque<>();

  private Consumer<Subgroup> tap = sample -> {};

  private Samples(SampleReader reader, String name, boolean live) {
    this.reader = reader;
    this.name = name;
    this.live = live;
  }

  /** Opens a file. */
  public static Samples of(Path file, TableOptions options) {
    return new Samples(SampleReader.open(file, options), file.toString(), false);
  }

  /** Opens a stream, whose samples are taken as they come. */
  public static Samples of(InputStream in, String name, TableOptions options) {
    return new Samples(SampleReader.open(in, name, options), name, true);
  }

  /** What the table is called in messages. */
  public String name() {
    return name;
  }

  /** Whether it is a stream. */
  public boolean isLive() {
    return live;
  }

  /** The names of its variables. */
  public List<String> variables() {
    return reader.variables();
  }

  /** Returns the commonest size of the first samples. On a stream it waits for one only. */
  public int usualSize() {
    int wanted = live ? 1 : LOOK_AHEAD;
    int usable = 0;
    while (usable < wanted && ahead.size() < LOOK_AHEAD * LOOK_AHEAD) {
      Optional<Subgroup> next = read();
      if (next.isEmpty()) {
        break;
      }
      ahead.add(next.get());
      usable += next.get().size() > 0 ? 1 : 0;
    }
    return Subgroup.commonestSize(List.copyOf(ahead));
  }

  /** Returns the next sample. */
  public Optional<Subgroup> next() {
    return ahead.isEmpty() ? read() : Optional.of(ahead.remove());
  }

  private Optional<Subgroup> read() {
    Optional<Subgroup> next = reader.next();
    next.ifPresent(tap);
    return next;
  }

  /** Shows each sample to an observer too, once, as it is read from now on. */
  public void tap(Consumer<Subgroup> observer) {
    tap = observer;
  }

  /** Returns all the samples that are left. */
  public List<Subgroup> all() {
    return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }

  /** Returns all the samples that are left, and leaves them to be read again. */
  public List<Subgroup> preview() {
    List<Subgroup> all = all();
    ahead.addAll(all);
    return all;
  }

  /** Passes on what the reader has had to say so far. */
  public void advise(Advice advice) {
    note(advice);
    reader.warnings().forEach(advice::warn);
  }

  /** Passes on how the columns are being used. */
  public void note(Advice advice) {
    reader.notes().forEach(advice::note);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
