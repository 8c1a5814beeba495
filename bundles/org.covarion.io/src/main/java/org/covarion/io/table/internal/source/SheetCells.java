package org.covarion.io.table.internal.source;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.covarion.api.Numbers;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Spells the cells of a sheet as text: numbers in full, whatever their format, and ISO dates. */
final class SheetCells {
  private static final double MILLISECONDS_PER_DAY = 86_400_000;
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern DIGIT_CODES = Pattern.compile("#|(?<![sS]\\.0{0,2})0");

  private final Map<Integer, Boolean> dateFormats = new HashMap<>();
  private final LocalDateTime dayZero;

  SheetCells(boolean from1904) {
    // The 30th, not the 31st, makes up for the 29 February that Excel believes 1900 had.
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  Row convert(org.dhatim.fastexcel.reader.Row row) {
    String[] cells = new String[row.getCellCount()];
    BitSet typed = new BitSet();
    for (int j = 0; j < cells.length; j++) {
      Cell cell = row.getCell(j);
      if (cell == null) {
        cells[j] = "";
      } else if (!(cell.getValue() instanceof BigDecimal number)) {
        cells[j] = text(cell);
      } else if (hasDateFormat(cell)) {
        cells[j] = date(number.doubleValue());
      } else {
        cells[j] = Numbers.exact(number.doubleValue());
        typed.set(j);
      }
    }
    return new Row(row.getRowNum(), cells, typed);
  }

  private static String text(Cell cell) {
    if (cell.getValue() != null) {
      return Spelling.trim(cell.getValue().toString());
    }
    // A formula that was never calculated must not pass for an empty cell.
    boolean uncalculated = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
    if (uncalculated && cell.getFormula() != null) {
      return "=" + cell.getFormula();
    }
    return cell.getRawValue() == null ? "" : Spelling.trim(cell.getRawValue());
  }

  private boolean hasDateFormat(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null && dateFormats.computeIfAbsent(id, unused -> isDateFormat(id, cell));
  }

  private static boolean isDateFormat(int id, Cell cell) {
    if (cell.getDataFormatString() == null) {
      // The built-in date and time formats of ECMA-376, which a workbook does not spell out.
      return (id >= 14 && id <= 22)
          || (id >= 27 && id <= 36)
          || (id >= 45 && id <= 58 && id != 48 && id != 49);
    }
    String codes = LITERALS.matcher(cell.getDataFormatString()).replaceAll("");
    return DATE_CODES.matcher(codes).find() && !DIGIT_CODES.matcher(codes).find();
  }

  private String date(double days) {
    LocalDateTime moment = dayZero.plus(Duration.ofMillis(Math.round(days * MILLISECONDS_PER_DAY)));
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (days < 1) {
      return time;
    }
    return moment.toLocalDate() + (days == Math.rint(days) ? "" : " " + time);
  }
}
