package org.covarion.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.samples.Sampler;
import org.covarion.io.table.internal.source.Sources;

/**
 * Reads the samples of a CSV file, a TSV file or an Excel workbook, one at a time and in constant
 * memory. Whatever is wrong with the input, including a failure to read it, is an {@link
 * InputException}. A reader is for one thread.
 */
public final class SampleReader implements Closeable {
  private final RowSource source;
  private final Findings findings;
  private final Sampler samples;

  private SampleReader(RowSource source, Choices choices, Findings findings) {
    this.source = source;
    this.findings = findings;
    try {
      samples = new Sampler(source, choices, findings);
    } catch (RuntimeException e) {
      throw Sources.closeAfter(e, source);
    }
  }

  /** Opens a file, and decides from its first rows what each column is. */
  public static SampleReader open(Path file, TableOptions options) {
    Choices choices = Choices.of(options);
    Findings findings = new Findings(file.toString());
    return new SampleReader(Sources.open(file, choices.format(), findings), choices, findings);
  }

  /**
   * Opens a stream that may still be being written, such as standard input. This waits for the
   * header and the first row of data, and for nothing more.
   *
   * @param in closed with the reader, or at once if this fails
   * @param name what messages call the stream
   */
  public static SampleReader open(InputStream in, String name, TableOptions options) {
    Choices choices = Choices.of(options);
    Findings findings = new Findings(name);
    return new SampleReader(Sources.open(in, name, choices.format(), findings), choices, findings);
  }

  /** The names of the variables, in the order of each row's values. */
  public List<String> variables() {
    return samples.variables();
  }

  /**
   * Returns the next sample, or nothing at the end. An individual or a subgroup of fixed size is
   * returned as soon as its last row arrives; one that follows a column, when the next one begins.
   */
  public Optional<Subgroup> next() {
    return samples.next();
  }

  /** Plain facts about how the table was understood. Each is a sentence that names it. */
  public List<String> notes() {
    return findings.notes();
  }

  /**
   * What was skipped, ignored or assumed so far: a few sentences, each of which names the table.
   * The list is complete once {@link #next} has reached the end.
   */
  public List<String> warnings() {
    return findings.warnings();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
