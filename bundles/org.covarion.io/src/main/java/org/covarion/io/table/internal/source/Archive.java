package org.covarion.io.table.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Text;

/**
 * The zip file that holds a workbook.
 *
 * @param temporary whether it is a copy of a stream, which closing deletes
 */
record Archive(Path file, String name, boolean temporary) implements Closeable {
  /** Any workbook may unpack to this much, since small ones are mostly boilerplate. */
  private static final long ALWAYS_ALLOWED = 20_000_000;

  private static final Pattern WORKBOOK_PART = Pattern.compile("(?i)xl/workbook[^/]*\\.xml");
  private static final Pattern DATES_FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");
  private static final int PROPERTIES_BYTES = 1 << 16;

  static Archive at(Path file, String name) {
    return new Archive(file, name, false);
  }

  /** Stores a stream, because a zip file has its index at the end. */
  static Archive copy(InputStream in, String name) throws IOException {
    Archive archive = new Archive(Files.createTempFile("covarion", ".xlsx"), name, true);
    try (OutputStream out = Files.newOutputStream(archive.file)) {
      archive.transfer(in, out, Bounds.WORKBOOK_BYTES);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
    return archive;
  }

  /**
   * Refuses what unpacks to too much, or is damaged. The sizes in its index may be false, and no
   * reader of zip files here looks at its checksums.
   */
  void check() throws IOException {
    long inProportion = Math.max(ALWAYS_ALLOWED, Files.size(file) * Bounds.WORKBOOK_EXPANSION);
    long room = Math.min(Bounds.WORKBOOK_BYTES, inProportion);
    SharedText shared = new SharedText();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean held = entry.getName().toLowerCase(Locale.ROOT).contains("sharedstrings");
        long limit = held ? Math.min(room, Bounds.WORKBOOK_TEXT_BYTES) : room;
        if (entry.getSize() > limit) {
          throw tooLarge();
        }
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
          room -= transfer(in, shared, limit);
        }
        if (sum.getValue() != entry.getCrc()) {
          throw damaged("its part " + Text.quote(entry.getName()) + " fails its checksum");
        }
      }
    }
    if (!shared.isComplete()) {
      throw damaged("a cell refers to a text that it does not have");
    }
  }

  private InputException damaged(String sign) {
    return new InputException(
        name, "the workbook is damaged, as " + sign, "get another copy of it");
  }

  /** Whether days count from 1904, as on old Macs. fastexcel misses Excel's own way to say so. */
  boolean countsFrom1904() throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream in = zip.getInputStream(workbookPart(zip))) {
      String start = new String(in.readNBytes(PROPERTIES_BYTES), StandardCharsets.UTF_8);
      return DATES_FROM_1904.matcher(start).find();
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(file);
    }
  }

  private ZipEntry workbookPart(ZipFile zip) {
    return zip.stream()
        .filter(entry -> WORKBOOK_PART.matcher(entry.getName()).matches())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    name,
                    "this is a zip archive but no .xlsx workbook",
                    "save the table as .xlsx or CSV"));
  }

  private long transfer(InputStream in, OutputStream out, long limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      if (total > limit) {
        throw tooLarge();
      }
      out.write(buffer, 0, count);
    }
    return total;
  }

  private InputException tooLarge() {
    return new InputException(
        name,
        "the workbook unpacks to more than the limit (%s times its size, %s MB, or %s MB of text)"
            .formatted(
                Bounds.WORKBOOK_EXPANSION,
                Text.count(Bounds.WORKBOOK_BYTES / 1_000_000),
                Bounds.WORKBOOK_TEXT_BYTES / 1_000_000),
        "save the sheet as CSV, which may be of any length");
  }
}
