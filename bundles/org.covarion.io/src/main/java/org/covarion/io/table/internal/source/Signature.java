package org.covarion.io.table.internal.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file tell about the rest. */
final class Signature {
  /** The shortest table has this many bytes, so waiting for them never holds up a pipe. */
  static final int LENGTH = 4;

  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "d0cf11e0", "an old .xls workbook or one with a password",
          "1f8b08", "a gzip archive",
          "25504446", "a PDF document",
          "3c3f786d", "an XML document");

  private final String hex;

  Signature(byte[] start) {
    hex = HexFormat.of().formatHex(start);
  }

  boolean isZip() {
    return hex.equals("504b0304");
  }

  void refuseOtherFormats(String name) {
    OTHER_FORMATS.forEach(
        (start, format) -> {
          if (hex.startsWith(start)) {
            throw new InputException(
                name, "this is " + format, "save the table as CSV or as a plain .xlsx workbook");
          }
        });
  }

  /** The encoding by the byte-order mark, or else as asked, or null if nothing tells. */
  @Nullable Charset charset(@Nullable Charset asked) {
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    if (hex.startsWith("efbbbf")) {
      return StandardCharsets.UTF_8;
    }
    if (asked == null && hex.matches("..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    return asked == null && hex.matches("00..00..") ? StandardCharsets.UTF_16BE : asked;
  }
}
