package org.covarion.io.internal.messages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.covarion.io.internal.json.JsonFiles;
import org.covarion.io.table.SampleReader;
import org.covarion.io.table.TableOptions;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.samples.ItemReader;
import org.covarion.io.table.internal.samples.JsonItems;
import org.covarion.io.table.internal.samples.TableTop;
import org.covarion.io.table.internal.source.Sources;

/**
 * A piece of a table that arrived on its own. It may begin and end in the middle of a sample.
 *
 * @param items its rows
 * @param key the name that it gave itself, by which a second copy can be known
 * @param warnings what was skipped or assumed in reading it
 */
public record Message(List<Item> items, Optional<String> key, List<String> warnings) {
  private static final int TELLING_BYTES = 256;
  private static final Pattern JSON =
      Pattern.compile("[\\s\\u00bb-\\u00ff]*(\\{|\\[\\s*[\\[\\]{])");

  /**
   * Reads whatever {@link SampleReader} can, or JSON.
   *
   * @param options they must name the variables that are {@linkplain TableOptions#expecting
   *     expected}
   * @throws org.covarion.api.InputException if any part of it is wrong
   */
  public static Message read(byte[] body, String name, TableOptions options) {
    Choices choices = Choices.of(options);
    Findings findings = new Findings(name);
    if (isJson(body)) {
      return JsonFiles.read(body, name, "message", new JsonItems(choices, findings)::read);
    }
    try (RowSource source = Sources.open(body, name, choices.format(), findings)) {
      List<Item> items = new ItemReader(source, choices, findings).all();
      return new Message(items, Optional.empty(), findings.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether what begins with these bytes is JSON or a workbook, and so of use only when whole. */
  public static boolean isDocument(byte[] start) {
    return isJson(start) || Sources.isWorkbook(start);
  }

  /**
   * Returns how many lines of a text table lie above its rows, or nothing if it has no rows of
   * data. Any of its later lines make a message when put under those.
   *
   * @throws org.covarion.api.InputException if there is no header with the expected variables
   */
  public static OptionalLong linesAboveData(byte[] body, String name, TableOptions options) {
    Choices choices = Choices.of(options);
    Findings findings = new Findings(name);
    try (RowSource source = Sources.open(body, name, choices.format(), findings)) {
      return new TableTop(source, choices.selection(), findings).linesAboveData();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without zero bytes, and past a byte-order mark, UTF-16 looks like UTF-8. */
  private static boolean isJson(byte[] body) {
    String start =
        new String(body, 0, Math.min(body.length, TELLING_BYTES), StandardCharsets.ISO_8859_1);
    return JSON.matcher(start.replace("\0", "")).lookingAt();
  }
}
