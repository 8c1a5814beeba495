package org.covarion.io.table.internal.source;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Format;
import org.covarion.io.table.internal.Notation;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Spelling;

/**
 * How a text separates its cells, found from its lines up to the first row of data.
 *
 * @param head the lines that were read to find out, which are still to be parsed
 */
record Dialect(char delimiter, String head) {
  /** The comma comes late because it also turns up inside the numbers and names of the others. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\\w\\n])\"?\\n");

  static Dialect detect(Reader text, Format format) throws IOException {
    StringBuilder head = new StringBuilder();
    appendLine(text, head);
    List<Character> candidates = CANDIDATES;
    Matcher hint = EXCEL_HINT.matcher(head.toString());
    if (hint.matches()) {
      candidates = List.of(hint.group(1).charAt(0));
      // The empty line keeps the numbers of those below it.
      head.replace(0, head.length(), "\n");
    }
    if (format.delimiter() != null) {
      candidates = List.of(format.delimiter());
    }
    for (int lines = 0; lines < Bounds.LINES_ABOVE_DATA; lines++) {
      if (head.length() > Bounds.LINE_CHARACTERS || !appendLine(text, head)) {
        break;
      }
      String sofar = head.toString();
      // One that does not occur cannot fit, and a short message has no time to spare for it.
      Optional<Split> fitting =
          candidates.stream()
              .filter(each -> sofar.indexOf(each) >= 0)
              .map(each -> Split.of(sofar, each))
              .filter(Split::endsInDataUnderHeader)
              .findFirst();
      if (fitting.isPresent()) {
        return new Dialect(fitting.get().delimiter(), head.toString());
      }
      if (Split.all(sofar, candidates).stream().anyMatch(Split::endsInRowLedByNumber)) {
        break;
      }
    }
    return new Dialect(likeliest(Split.all(head.toString(), candidates), format), head.toString());
  }

  /** A parser for this dialect. The one that allows space around quotes is slower. */
  CsvReaderBuilder parser() {
    boolean padded =
        delimiter != ' ' && (head.contains(delimiter + " \"") || head.contains("\" " + delimiter));
    return parser(delimiter).trimWhitespacesAroundQuotes(padded);
  }

  private static CsvReaderBuilder parser(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(2 * Bounds.LINE_CHARACTERS);
  }

  /** For a table of one column, or a faulty one whose fault should be told in its own terms. */
  private static char likeliest(List<Split> splits, Format format) {
    if (splits.size() == 1) {
      return splits.get(0).delimiter();
    }
    return splits.stream()
        .filter(split -> split.delimiter() != ' ' && split.headerWidth() > 1)
        .max(Comparator.comparingInt(Split::headerWidth))
        .map(Split::delimiter)
        .orElse(format.notation() == Notation.COMMA ? ';' : ',');
  }

  private static boolean appendLine(Reader text, StringBuilder head) throws IOException {
    for (int c = text.read(); c >= 0; c = text.read()) {
      head.append((char) c);
      if (c == '\n') {
        return true;
      }
    }
    return false;
  }

  /** The head as one delimiter would split it. */
  private record Split(char delimiter, List<Row> above, Row last) {
    static List<Split> all(String head, List<Character> delimiters) {
      return delimiters.stream().map(delimiter -> of(head, delimiter)).toList();
    }

    static Split of(String head, char delimiter) {
      List<Row> rows = new ArrayList<>();
      parser(delimiter)
          .allowExtraCharsAfterClosingQuote(true)
          .build(new RowBuilder(delimiter), head)
          .forEach(rows::add);
      Row last = rows.isEmpty() ? Row.blank(1) : rows.remove(rows.size() - 1);
      return new Split(delimiter, rows, last);
    }

    boolean endsInDataUnderHeader() {
      if (last.width() < 2 || last.isComment()) {
        return false;
      }
      // Titles are full of spaces, so only a row of nothing but numbers speaks for them.
      boolean data =
          delimiter == ' '
              ? last.cells().stream().allMatch(cell -> Cells.isReading(cell) && !cell.contains(","))
              : last.cells().stream().map(Split::unquoted).anyMatch(Cells::isReading);
      boolean gaps = delimiter != ' ' && last.filled() < 2;
      return (data || gaps) && above.stream().anyMatch(this::isAsWideAsLast);
    }

    boolean endsInRowLedByNumber() {
      return delimiter != ' ' && Cells.isReading(last.lead());
    }

    int headerWidth() {
      return above.stream().mapToInt(Row::width).max().orElse(last.width());
    }

    private boolean isAsWideAsLast(Row row) {
      return row.width() == last.width() || (row.extent() > 1 && row.extent() == last.extent());
    }

    private static String unquoted(String cell) {
      return Spelling.trim(cell.replace('"', ' '));
    }
  }
}
