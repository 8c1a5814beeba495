package org.covarion.io.table.internal.source;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the parts of a workbook, and sees whether a cell refers to a shared text that is not there.
 * fastexcel would make up empty ones until it had so many, or the memory ran out.
 */
final class SharedText extends OutputStream {
  private static final Pattern TEXT_OR_REFERENCE =
      Pattern.compile(
          "<(?:\\w{1,9}:)?(?:si[>/\\s]|c\\s[^<>]{0,80}t=[\"']s[\"'][^<>]{0,80}>"
              + "\\s{0,40}<(?:\\w{1,9}:)?v>(\\d{1,18}))");

  /** Longer than any match, so that one which spans two writes is found. */
  private static final int OVERLAP = 300;

  private String tail = "";
  private long texts;
  private long highest = -1;

  @Override
  public void write(int one) {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    // Without its zero bytes, markup in UTF-16 looks like any other.
    String xml =
        tail + new String(bytes, offset, length, StandardCharsets.ISO_8859_1).replace("\0", "");
    for (Matcher found = TEXT_OR_REFERENCE.matcher(xml); found.find(); ) {
      if (found.group(1) != null) {
        highest = Math.max(highest, Long.parseLong(found.group(1)));
      } else if (found.end() > tail.length()) {
        texts++;
      }
    }
    tail = xml.substring(Math.max(0, xml.length() - OVERLAP));
  }

  /** Whether every text that was referred to has been seen. */
  boolean isComplete() {
    return highest < texts;
  }
}
