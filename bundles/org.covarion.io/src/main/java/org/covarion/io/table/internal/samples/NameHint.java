package org.covarion.io.table.internal.samples;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.covarion.io.table.internal.Spelling;

/** What a column's name suggests. Most hints need the values to agree before they count. */
enum NameHint {
  /** Never a measurement: a lot, a serial number or a date. */
  IDENTIFIER,
  /** An identifier if its numbers are whole. "ID" is also an inner diameter, and "NO" a gas. */
  NUMBERING,
  /** A clock if its numbers never fall. "Time" is also how long a step took. */
  CLOCK,
  /** Neither a measurement nor a label: a comment, or a subgroup column that is not in use. */
  REMARK,
  NONE;

  private static final Set<String> IDENTIFIERS =
      words(
          "lot lote batch serial barcode label name operator date datum fecha datetime timestamp"
              + " epoch");
  private static final Set<String> NUMBERED =
      words(
          "sample obs observation row record case item part piece unit specimen wafer run trial rep"
              + " replicate group subgroup order sequence seq machine line station cavity shift"
              + " hour day week month year");
  private static final Set<String> NUMBER_WORDS = words("number num index idx code");
  private static final Set<String> ID_WORDS = words("id no nr #");
  private static final Set<String> CLOCKS = words("time zeit elapsed");
  private static final Set<String> REMARKS = words("comment comments remark remarks note notes");

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?=#)");
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}#]+");

  /** What pandas and R call an index that had no name, once it has been read and saved again. */
  private static final Pattern UNNAMED = Pattern.compile("|Unnamed: \\d+|\\.\\.\\.\\d+|rownames");

  private static final Pattern TIME_UNIT =
      Pattern.compile("s|ms|sec|seconds|min|minutes|h|hours|utc");

  static NameHint of(String name) {
    if (UNNAMED.matcher(name).matches()) {
      return NUMBERING;
    }
    if (name.equalsIgnoreCase("subgroup")) {
      return REMARK;
    }
    String spaced = Spelling.key(CAMEL_HUMP.matcher(name).replaceAll(" "));
    List<String> words = BREAK.splitAsStream(spaced).filter(word -> !word.isEmpty()).toList();
    if (words.isEmpty()) {
      return NONE;
    }
    String first = words.get(0);
    String last = words.get(words.size() - 1);
    if (words.size() == 1 || (words.size() == 2 && TIME_UNIT.matcher(last).matches())) {
      return ofWord(first);
    }
    boolean thing = IDENTIFIERS.contains(first) || NUMBERED.contains(first);
    if (ID_WORDS.contains(last) || (thing && NUMBER_WORDS.contains(last))) {
      return IDENTIFIERS.contains(first) ? IDENTIFIER : NUMBERING;
    }
    if (IDENTIFIERS.contains(last) || IDENTIFIERS.contains(String.join("", words))) {
      // "Yield per batch" is measured.
      return last.equals("lot") || last.equals("batch") ? NONE : IDENTIFIER;
    }
    return words.size() == 2 && CLOCKS.containsAll(words) ? CLOCK : NONE;
  }

  private static NameHint ofWord(String word) {
    if (REMARKS.contains(word)) {
      return REMARK;
    }
    if (NUMBERED.contains(word) || ID_WORDS.contains(word) || NUMBER_WORDS.contains(word)) {
      return NUMBERING;
    }
    if (IDENTIFIERS.contains(word)) {
      return IDENTIFIER;
    }
    return CLOCKS.contains(word) ? CLOCK : NONE;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
