package org.covarion.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Reading;
import org.covarion.io.internal.CsvCells;

/** Writes points as a table, one row each as they come. No text in it can become a formula. */
public final class PointsCsv implements PointSink {
  private final CsvWriter csv;
  private final boolean live;
  private final boolean requests;

  /**
   * Writes the header.
   *
   * @param live whether a reader is waiting, so that each row is flushed
   */
  public PointsCsv(Writer out, List<ChartHeading> headings, boolean live) {
    this.live = live;
    requests = headings.stream().anyMatch(heading -> heading.rule().isPresent());
    csv = CsvCells.writer(out);
    List<String> header = new ArrayList<>(List.of("sample", "label", "size", "signal"));
    List<String> names = ChartHeading.names(headings);
    for (int chart = 0; chart < names.size(); chart++) {
      List<String> components = headings.get(chart).components();
      for (String component : components) {
        String series = names.get(chart) + (components.size() == 1 ? "" : " " + component);
        header.addAll(List.of(series, series + " lower", series + " upper", series + " signal"));
      }
    }
    if (requests) {
      header.addAll(List.of("next size", "next interval"));
    }
    csv.writeRecord(header);
  }

  @Override
  public void accept(Point point) throws IOException {
    List<String> cells = new ArrayList<>();
    cells.add(Long.toString(point.number()));
    cells.add(CsvCells.text(point.label()));
    cells.add(Integer.toString(point.size()));
    cells.add(point.signals() ? "1" : "0");
    for (List<Reading> chart : point.charts()) {
      for (Reading reading : chart) {
        cells.add(CsvCells.number(reading.statistic()));
        cells.add(CsvCells.number(reading.lower()));
        cells.add(CsvCells.number(reading.upper()));
        cells.add(reading.signal() ? "1" : "0");
      }
    }
    if (requests) {
      cells.add(point.next().map(next -> Integer.toString(next.size())).orElse(""));
      cells.add(point.next().map(next -> Numbers.exact(next.interval())).orElse(""));
    }
    csv.writeRecord(cells);
    if (live) {
      csv.flush();
    }
  }

  @Override
  public void finish(List<String> warnings) throws IOException {
    csv.flush();
  }
}
