package org.covarion.service.internal.folder;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.io.internal.messages.Message;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.store.Database;
import org.covarion.service.internal.store.Sql;
import org.covarion.service.scoring.Scorer;

/**
 * One look into one file. Text is taken by whole lines, each of which is scored or set aside on its
 * own, so that the result does not depend on when the file was looked at. JSON and workbooks are
 * taken whole.
 */
final class GaugeFile implements AutoCloseable {
  private static final int EDGE_BYTES = 4096;

  private final FileChannel channel;
  private final String name;
  private final String identity;
  private final long size;
  private final MonitoredStream stream;
  private final Database database;
  private final int mostBytes;
  private Bookmark mark = Bookmark.START;

  /** What is left of a file. */
  enum Outcome {
    /** Nothing, until it changes. */
    DONE,
    /** More that can be taken at once. */
    MORE,
    /** An end that may be half written. */
    UNFINISHED
  }

  GaugeFile(Path file, String identity, long size, MonitoredStream stream, Plant plant)
      throws IOException {
    channel = FileChannel.open(file);
    name = String.valueOf(file.getFileName());
    this.identity = identity;
    this.size = size;
    this.stream = stream;
    database = plant.database();
    mostBytes = plant.site().quotas().bodyBytes();
  }

  /**
   * Takes what is new, up to the size of a message.
   *
   * @param settled whether the file has stayed as it is for so long that it must be finished
   */
  Outcome read(boolean settled) throws IOException {
    byte[] start = bytes(0, Math.min(size, EDGE_BYTES));
    boolean shrunk = false;
    for (Bookmark each : candidates()) {
      // What was not read by lines cannot be continued.
      boolean fits = each.head() > 0 ? each.taken() <= size : each.taken() == size;
      if (fits && each.digest().equals(digest(each.taken()))) {
        mark = each;
        break;
      }
      shrunk |= each.taken() > size && each.head() > 0 && mayBeRewritten(each);
    }
    if (mark.taken() == size) {
      if (mark.id() > 0) {
        rememberName();
      }
      return Outcome.DONE;
    }
    if (shrunk && mark.id() == 0 && !settled) {
      return Outcome.UNFINISHED;
    }
    return Message.isDocument(start) ? readDocument(settled) : readLines(Lines.of(start), settled);
  }

  private List<Bookmark> candidates() {
    return database.read(sql -> Bookmark.candidates(sql, stream.id(), name, identity));
  }

  /** Some programs add a row by writing the whole file again. Such a file begins as it did. */
  private boolean mayBeRewritten(Bookmark earlier) throws IOException {
    int length = Integer.parseInt(earlier.digest().split(" ", -1)[0]);
    return size < length || earlier.digest().startsWith(opening(length) + " ");
  }

  /** A file that was renamed, or copied over itself, must be known by what it is now. */
  private void rememberName() {
    boolean known =
        database.read(
                sql ->
                    sql.number(
                        "SELECT count(*) FROM files WHERE id = ? AND name = ? AND identity = ?",
                        mark.id(),
                        name,
                        identity))
            > 0;
    if (!known) {
      commit(saving(mark));
    }
  }

  private Outcome readDocument(boolean settled) throws IOException {
    if (size > mostBytes) {
      return giveUp(settled, "it has " + size + " bytes, and a message may have " + mostBytes);
    }
    Consumer<Sql> saving = saving(advanced(0, size, 0));
    Optional<String> refused = stream.attempt(name, Optional.empty(), bytes(0, size), saving);
    return refused.isPresent() ? giveUp(settled, refused.orElseThrow()) : Outcome.DONE;
  }

  /** Sets the rest of the file aside, but only once more writing can no longer mend it. */
  private Outcome giveUp(boolean settled, String reason) throws IOException {
    if (!settled) {
      return Outcome.UNFINISHED;
    }
    byte[] body = bytes(mark.taken(), Math.min(size, mark.taken() + mostBytes));
    stream.setAside(name, reason, body, saving(advanced(mark.head(), size, mark.lines())));
    return Outcome.DONE;
  }

  private Outcome readLines(Lines lines, boolean settled) throws IOException {
    long from = mark.taken();
    byte[] text = bytes(from, Math.min(size, from + mostBytes));
    boolean all = from + text.length == size;
    int[] ends = lines.ends(text);
    if (all && settled && (ends.length == 0 || ends[ends.length - 1] < text.length)) {
      ends = IntStream.concat(IntStream.of(ends), IntStream.of(text.length)).toArray();
    }
    if (ends.length == 0) {
      return all ? Outcome.UNFINISHED : giveUp(settled, "a line is longer than a message may be");
    }
    Passage passage = new Passage(from, text, ends);
    int first;
    try {
      first = mark.head() > 0 ? skipRestOfLine(lines, passage) : findHead(passage);
    } catch (InputException e) {
      return giveUp(settled, Scorer.reason(e));
    }
    if (mark.head() > 0 && first < ends.length) {
      take(bytes(0, mark.head()), lines, passage, first, ends.length);
    }
    if (!all) {
      return mark.head() > 0 ? Outcome.MORE : giveUp(settled, "no rows follow its header");
    }
    return ends[ends.length - 1] == text.length ? Outcome.DONE : Outcome.UNFINISHED;
  }

  /** Some lines of the file, which begin at an offset. */
  private record Passage(long offset, byte[] text, int[] ends) {
    byte[] lines(int from, int to) {
      return Arrays.copyOfRange(text, from == 0 ? 0 : ends[from - 1], ends[to - 1]);
    }
  }

  /** Returns the index of the first line under the header, having noted where that is. */
  private int findHead(Passage passage) {
    int count = passage.ends().length;
    int above =
        (int) Message.linesAboveData(passage.lines(0, count), name, stream.table()).orElse(count);
    if (above < count) {
      mark = new Bookmark(0, passage.ends()[above - 1], 0, 0, "");
    }
    return above;
  }

  /** Returns 1 if the passage begins with the rest of a line that has been taken already. */
  private int skipRestOfLine(Lines lines, Passage passage) throws IOException {
    byte[] last = bytes(passage.offset() - lines.width(), passage.offset());
    if (lines.isEnd(last, 0) && !(lines.is(last, 0, '\r') && lines.is(passage.text(), 0, '\n'))) {
      return 0;
    }
    Consumer<Sql> saving =
        saving(advanced(mark.head(), passage.offset() + passage.ends()[0], mark.lines()));
    if (lines.isEnd(passage.text(), 0)) {
      commit(saving);
    } else {
      String reason =
          "%s, line %d: it went on after it had been taken as finished; raise settleSeconds"
              .formatted(name, mark.lines());
      stream.setAside(name, reason, passage.lines(0, 1), saving);
    }
    reload();
    return 1;
  }

  /** Takes some lines as one message, or if that is refused, each half on its own. */
  private void take(byte[] head, Lines lines, Passage passage, int from, int to)
      throws IOException {
    byte[] rows = passage.lines(from, to);
    byte[] body = ByteBuffer.allocate(head.length + rows.length).put(head).put(rows).array();
    int above = lines.ends(head).length;
    long before = Math.max(mark.lines(), above);
    Consumer<Sql> saving =
        saving(
            advanced(mark.head(), passage.offset() + passage.ends()[to - 1], before + to - from));
    String source = before == above ? name : name + " after line " + before;
    Optional<String> refused = stream.attempt(source, Optional.empty(), body, saving);
    if (refused.isPresent()) {
      if (!hasData(body)) {
        commit(saving);
      } else if (to - from > 1) {
        take(head, lines, passage, from, (from + to) / 2);
        take(head, lines, passage, (from + to) / 2, to);
      } else {
        String reason =
            refused
                .orElseThrow()
                .replaceFirst(
                    "^"
                        + Pattern.quote(name)
                        + "( after line \\d+)?, (line \\d+|row 1 of the data)",
                    Matcher.quoteReplacement(name + ", line " + (before + 1)));
        stream.setAside(name, reason, body, saving);
      }
    }
    reload();
  }

  private boolean hasData(byte[] body) {
    try {
      return Message.linesAboveData(body, name, stream.table()).isPresent();
    } catch (InputException e) {
      return true;
    }
  }

  private Bookmark advanced(int head, long taken, long lines) throws IOException {
    return new Bookmark(mark.id(), head, taken, lines, digest(taken));
  }

  private Consumer<Sql> saving(Bookmark next) {
    return sql -> next.save(sql, stream.id(), name, identity);
  }

  private void commit(Consumer<Sql> saving) {
    database.write(
        sql -> {
          saving.accept(sql);
          return true;
        });
  }

  private void reload() {
    mark = candidates().stream().max(Comparator.comparing(Bookmark::id)).orElseThrow();
  }

  /** Digests the first row or so of the file, and then both edges of its first so many bytes. */
  private String digest(long taken) throws IOException {
    byte[] start = bytes(0, Math.min(taken, EDGE_BYTES));
    int[] ends = Lines.of(start).ends(start);
    return String.join(
        " ",
        opening(ends.length > 1 ? ends[1] : start.length),
        Fingerprint.of(start),
        Fingerprint.of(bytes(Math.max(0, taken - EDGE_BYTES), taken)));
  }

  private String opening(int length) throws IOException {
    return length + " " + Fingerprint.of(bytes(0, length));
  }

  private byte[] bytes(long from, long to) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(to - from));
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, from + buffer.position()) < 0) {
        throw new EOFException(name + " became shorter while it was read");
      }
    }
    return buffer.array();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
