package org.covarion.io.table.internal;

import java.nio.charset.Charset;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.io.table.MissingCells;
import org.covarion.io.table.TableOptions;

/** All that the user said about a table. */
public record Choices(Format format, Selection selection, MissingCells missing)
    implements TableOptions {
  /** Returns what some options hold. */
  public static Choices of(TableOptions options) {
    return (Choices) options;
  }

  /** Whether a row with a missing cell is left out, and not refused. */
  public boolean skipsMissing() {
    return missing == MissingCells.SKIP;
  }

  @Override
  public TableOptions withColumns(List<String> names) {
    Selection s = selection;
    return with(new Selection(names, s.dropped(), s.expected(), s.subgroup(), s.size(), s.label()));
  }

  @Override
  public TableOptions withDropped(List<String> names) {
    Selection s = selection;
    return with(new Selection(s.columns(), names, s.expected(), s.subgroup(), s.size(), s.label()));
  }

  @Override
  public TableOptions expecting(List<String> variables) {
    Selection s = selection;
    return with(
        new Selection(s.columns(), s.dropped(), variables, s.subgroup(), s.size(), s.label()));
  }

  @Override
  public TableOptions withSubgroupColumn(String name) {
    Selection s = selection;
    return with(new Selection(s.columns(), s.dropped(), s.expected(), name, s.size(), s.label()));
  }

  @Override
  public TableOptions withSubgroupSize(int size) {
    if (size < 1) {
      throw new InputException("--subgroup-size", "the size is " + size, "choose 1 or more");
    }
    Selection s = selection;
    return with(
        new Selection(s.columns(), s.dropped(), s.expected(), s.subgroup(), size, s.label()));
  }

  @Override
  public TableOptions withLabelColumn(String name) {
    Selection s = selection;
    return with(
        new Selection(s.columns(), s.dropped(), s.expected(), s.subgroup(), s.size(), name));
  }

  @Override
  public TableOptions withEncoding(Charset charset) {
    return with(new Format(charset, format.delimiter(), format.notation(), format.sheet()));
  }

  @Override
  public TableOptions withDelimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\"\r\n.+-".indexOf(delimiter) >= 0) {
      throw new InputException(
          "--delimiter",
          Text.quote(String.valueOf(delimiter)) + " cannot separate cells",
          "choose a character such as a comma, a semicolon or a tab");
    }
    return with(new Format(format.encoding(), delimiter, format.notation(), format.sheet()));
  }

  @Override
  public TableOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException(
          "--decimal", "the mark is " + Text.quote(String.valueOf(mark)), "choose \".\" or \",\"");
    }
    Notation notation = mark == '.' ? Notation.POINT : Notation.COMMA;
    return with(new Format(format.encoding(), format.delimiter(), notation, format.sheet()));
  }

  @Override
  public TableOptions withSheet(String name) {
    return with(new Format(format.encoding(), format.delimiter(), format.notation(), name));
  }

  @Override
  public TableOptions withMissing(MissingCells policy) {
    return new Choices(format, selection, policy);
  }

  private TableOptions with(Format changed) {
    return new Choices(changed, selection, missing);
  }

  private TableOptions with(Selection changed) {
    return new Choices(format, changed, missing);
  }
}
