package org.covarion.io.table.internal.source;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Format;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text, parsed by FastCSV. */
final class DelimitedRows implements RowSource {
  private final Medium medium;
  private final Replay text;
  private final RowBuilder builder;
  private final Iterator<Row> rows;

  DelimitedRows(Decoder decoder, String name, Format format, boolean live) throws IOException {
    Dialect dialect = Dialect.detect(decoder, format);
    medium = new Medium(name, dialect.delimiter(), live);
    text = new Replay(dialect.head(), decoder);
    builder = new RowBuilder(dialect.delimiter());
    rows = dialect.parser().build(builder, text).iterator();
  }

  @Override
  public Medium medium() {
    return medium;
  }

  @Override
  public @Nullable Row next() {
    Row row = parse();
    if (row == null) {
      return null;
    }
    // Every line ends in a line feed, so only an open quote makes the parser read to the very end.
    if (text.ended) {
      throw badQuote("a quotation mark is opened and never closed");
    }
    if (builder.overflowed()) {
      throw new InputException(
          medium.at(row),
          "the row is past the limit of %s cells or %s characters"
              .formatted(Text.count(Bounds.COLUMNS), Text.count(Bounds.LINE_CHARACTERS)),
          "give a table with a row for each item and a column for each variable");
    }
    return row;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private @Nullable Row parse() {
    try {
      return !text.ended && rows.hasNext() ? rows.next() : null;
    } catch (UncheckedIOException e) {
      throw Sources.unreadable(medium.name(), Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      // The parser wraps whatever the decoder throws.
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      if (e.getCause() instanceof CancellationException stop) {
        throw stop;
      }
      if (e.getCause() != null && !(e.getCause() instanceof CsvParseException)) {
        throw e;
      }
      throw badQuote("a quotation mark is not closed where its cell ends");
    }
  }

  private InputException badQuote(String problem) {
    return new InputException(
        medium.name() + ", line " + builder.line(),
        problem,
        "close the quote, and double any quotation mark inside a quoted cell");
  }

  /** Gives the head again and then the rest, never both in one call, which could wait. */
  private static final class Replay extends Reader {
    private final Reader head;
    private final Reader rest;
    private boolean ended;

    Replay(String head, Reader rest) {
      this.head = new StringReader(head);
      this.rest = rest;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = head.read(target, offset, length);
      if (count < 0) {
        count = rest.read(target, offset, length);
        ended = count < 0;
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      rest.close();
    }
  }
}
