package org.covarion.io.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.model.Subgroup;
import org.jspecify.annotations.Nullable;

/** Reads the samples of a plain CSV table one at a time. */
public final class SampleReader implements Closeable {
  private final InputStream in;
  private final String name;
  private final Iterator<CsvRecord> records;
  private final List<String> header;
  private final List<String> variables;
  private final int[] columns;
  private final int subgroup;
  private final int label;
  private final int size;
  private @Nullable CsvRecord pending;
  private long samples;

  private SampleReader(InputStream in, String name, TableOptions options) {
    this.in = in;
    this.name = name;
    records = CsvReader.builder().ofCsvRecord(in).iterator();
    header = records.hasNext() ? records.next().getFields() : List.of();
    if (!records.hasNext()) {
      throw new InputException(name, "there are no rows", "give a header and rows of numbers");
    }
    size = Math.max(1, options.subgroupSize);
    int unasked = options.subgroupSize > 0 ? -1 : header.indexOf("subgroup");
    subgroup = options.subgroupColumn == null ? unasked : find(options.subgroupColumn);
    label = options.labelColumn == null ? subgroup : find(options.labelColumn);
    List<String> asked = options.expected.isEmpty() ? options.columns : options.expected;
    columns =
        asked.isEmpty()
            ? IntStream.range(0, header.size()).filter(j -> j != subgroup && j != label).toArray()
            : asked.stream().mapToInt(this::find).toArray();
    variables = IntStream.of(columns).mapToObj(header::get).toList();
  }

  /** Opens a file. */
  public static SampleReader open(Path file, TableOptions options) {
    try {
      return open(Files.newInputStream(file), file.toString(), options);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read", "check the path");
    }
  }

  /** Opens a stream, which messages call by this name. */
  public static SampleReader open(InputStream in, String name, TableOptions options) {
    return new SampleReader(in, name, options);
  }

  /** The names of the variables, in the order of each row's values. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the next sample, or nothing at the end. */
  public Optional<Subgroup> next() {
    CsvRecord first = take();
    if (first == null) {
      return Optional.empty();
    }
    List<double[]> rows = new ArrayList<>();
    rows.add(values(first));
    while (subgroup >= 0 || rows.size() < size) {
      CsvRecord row = take();
      if (row == null
          || (subgroup >= 0 && !row.getField(subgroup).equals(first.getField(subgroup)))) {
        pending = row;
        break;
      }
      rows.add(values(row));
    }
    samples++;
    String title = label < 0 ? Long.toString(samples) : first.getField(label);
    return Optional.of(new Subgroup(title, rows.toArray(double[][]::new)));
  }

  /** Plain facts about how the table was understood. */
  public List<String> notes() {
    return subgroup < 0 ? List.of() : List.of("Subgroups follow " + header.get(subgroup) + ".");
  }

  /** What was skipped: nothing, since any bad cell is an error. */
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private @Nullable CsvRecord take() {
    CsvRecord row = pending;
    pending = null;
    return row == null && records.hasNext() ? records.next() : row;
  }

  private int find(String column) {
    if (!header.contains(column)) {
      throw new InputException(name, "there is no column " + column, "choose from " + header);
    }
    return header.indexOf(column);
  }

  private double[] values(CsvRecord row) {
    String place = name + ", line " + row.getStartingLineNumber();
    return IntStream.of(columns)
        .mapToObj(row::getField)
        .mapToDouble(
            cell ->
                Numbers.parse(cell)
                    .orElseThrow(() -> new InputException(place, cell + " is text", "correct it")))
        .toArray();
  }
}
