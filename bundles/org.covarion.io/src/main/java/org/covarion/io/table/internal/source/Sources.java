package org.covarion.io.table.internal.source;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.Faults;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Format;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/** Opens a table as whatever its first bytes say it is, since file names often mislead. */
public final class Sources {
  private static final int UNKNOWN_LENGTH = Integer.MAX_VALUE;

  private Sources() {}

  /** Opens a file. A named pipe or a device is read as a live stream. */
  public static RowSource open(Path file, Format format, Findings findings) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, "this is a directory", "give the path of a file");
    }
    try {
      Path stored = Files.isRegularFile(file) ? file : null;
      return open(Files.newInputStream(file), stored, UNKNOWN_LENGTH, name, format, findings);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Opens a live stream. */
  public static RowSource open(InputStream in, String name, Format format, Findings findings) {
    return open(in, null, UNKNOWN_LENGTH, name, format, findings);
  }

  /** Opens a table that is whole in memory. */
  public static RowSource open(byte[] table, String name, Format format, Findings findings) {
    return open(new ByteArrayInputStream(table), null, table.length, name, format, findings);
  }

  /** Whether a workbook begins with these bytes. */
  public static boolean isWorkbook(byte[] start) {
    return new Signature(Arrays.copyOf(start, Signature.LENGTH)).isZip();
  }

  private static RowSource open(
      InputStream in,
      @Nullable Path stored,
      int length,
      String name,
      Format format,
      Findings findings) {
    try {
      byte[] start = in.readNBytes(Signature.LENGTH);
      Signature signature = new Signature(start);
      signature.refuseOtherFormats(name);
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
      if (signature.isZip()) {
        try (whole) {
          Archive archive = stored == null ? Archive.copy(whole, name) : Archive.at(stored, name);
          return SheetRows.open(archive, format.sheet(), findings);
        }
      }
      if (format.sheet() != null) {
        findings.note("--sheet " + Text.quote(format.sheet()) + " does not apply to a text file");
      }
      Decoder text =
          new Decoder(whole, length, signature.charset(format.encoding()), name, findings);
      return new DelimitedRows(text, name, format, stored == null && length == UNKNOWN_LENGTH);
    } catch (IOException e) {
      throw closeAfter(unreadable(name, e), in);
    } catch (RuntimeException e) {
      throw closeAfter(e, in);
    }
  }

  /** Closes what a failure has made useless, and returns the failure to be thrown. */
  public static RuntimeException closeAfter(RuntimeException failure, Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return failure;
  }

  static InputException unreadable(String name, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(name, "there is no such file", "check the path");
    }
    return new InputException(
        name,
        "it cannot be read (" + Faults.reason(cause) + ")",
        "check that you may read it and that no other program has locked it");
  }
}
