package org.covarion.io.internal.json;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Spelling;
import org.covarion.io.table.internal.Text;

/** Names the cause of a syntax error in JSON, where it is one of the usual slips of typing. */
final class JsonFault {
  private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

  /** The parser reports a column up to this far past the character at fault. */
  private static final int OVERSHOOT = 2;

  private static final int QUOTED = 30;

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "(?<=,\\s{0,200})[\\]}]",
              "a comma comes before a closing bracket",
              "remove the comma"),
          new Slip("//|/\\*|#", "JSON has no comments", "remove the comment"),
          new Slip("['‘’“”]", "JSON takes no other quotes than \"", "use those"),
          new Slip(
              "(?i)(?<![\\w\"])[+-]?(nan|inf)",
              "JSON has no NaN or infinity",
              "give a finite number"),
          new Slip("(?<!\\d)[+-]?\\.\\d", "a number begins with its point", "write 0.5, not .5"));

  private record Slip(String start, String problem, String remedy) {
    boolean isAt(String text, int at) {
      return Pattern.compile(start)
          .matcher(text)
          .region(at, text.length())
          .useTransparentBounds(true)
          .lookingAt();
    }
  }

  private JsonFault() {}

  /** Returns the error for the user. */
  static InputException explain(String text, IOException fault, String noun) {
    String general = "a " + noun + " is a JSON file, so check its commas, quotes and brackets";
    Matcher place = PLACE.matcher(String.valueOf(fault.getMessage()));
    if (!place.find()) {
      return new InputException("the document", "it is not valid JSON", general);
    }
    if (fault instanceof EOFException) {
      return new InputException(place.group(), "the JSON ends too soon", general);
    }
    int column =
        offset(text, Integer.parseInt(place.group(1))) + Integer.parseInt(place.group(2)) - 1;
    int from = Math.min(text.length(), Math.max(0, column - OVERSHOOT));
    for (int at = from; at <= Math.min(column, text.length()); at++) {
      for (Slip slip : SLIPS) {
        if (slip.isAt(text, at)) {
          return new InputException(place.group(), slip.problem, slip.remedy);
        }
      }
    }
    String near = Spelling.tidy(text.substring(from, Math.min(text.length(), from + QUOTED)));
    return new InputException(
        place.group(), "this is not valid JSON, near " + Text.quote(near), general);
  }

  /** Returns where a line begins. The parser ends lines only at line feeds. */
  private static int offset(String text, int line) {
    int offset = 0;
    for (int i = 1; i < line; i++) {
      offset = text.indexOf('\n', offset) + 1;
    }
    return offset;
  }
}
