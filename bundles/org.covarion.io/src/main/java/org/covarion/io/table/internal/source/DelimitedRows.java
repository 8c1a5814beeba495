package org.covarion.io.table.internal.source;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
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

/** The rows of delimited text. FastCSV parses those that have a quotation mark. */
final class DelimitedRows implements RowSource {
  private final Medium medium;
  private final Dialect dialect;
  private final Lines lines;
  private final RowBuilder builder;
  private @Nullable Iterator<Row> parser;

  DelimitedRows(Decoder decoder, String name, Format format, boolean live) throws IOException {
    dialect = Dialect.detect(decoder, format);
    medium = new Medium(name, dialect.delimiter(), live);
    lines = new Lines(dialect.head(), decoder);
    builder = new RowBuilder(dialect.delimiter());
  }

  @Override
  public Medium medium() {
    return medium;
  }

  @Override
  public @Nullable Row next() {
    try {
      if (!lines.hasNext()) {
        return null;
      }
    } catch (IOException e) {
      throw Sources.unreadable(medium.name(), e);
    }
    builder.beginOn(lines.number());
    Row row = builder.split(lines.text(), lines.start());
    if (row == null) {
      row = parseQuoted(lines.number());
    } else {
      lines.skipLine(row.length());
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
    lines.close();
  }

  private Row parseQuoted(long line) {
    if (parser == null) {
      parser = dialect.parser().build(builder, lines).iterator();
    }
    try {
      Row row = parser.hasNext() ? parser.next() : null;
      // Every line ends in a line feed, so only an open quote makes the parser read to the end.
      if (row == null || lines.isExhausted()) {
        throw badQuote(line, "a quotation mark is opened and never closed");
      }
      return row;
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
      throw badQuote(line, "a quotation mark is not closed where its cell ends");
    }
  }

  private InputException badQuote(long line, String problem) {
    return new InputException(
        medium.name() + ", line " + line,
        problem,
        "close the quote, and double any quotation mark inside a quoted cell");
  }
}
