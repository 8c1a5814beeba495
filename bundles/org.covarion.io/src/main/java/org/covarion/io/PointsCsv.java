package org.covarion.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Reading;
import org.covarion.io.internal.CsvLine;

/** Writes points as a table, one row each as they come. No text in it can become a formula. */
public final class PointsCsv implements PointSink {
  private final Writer out;
  private final CsvLine line;
  private final boolean requests;

  /** Writes the header. */
  public PointsCsv(Writer out, List<ChartHeading> headings) throws IOException {
    this.out = out;
    line = new CsvLine(out);
    requests = headings.stream().anyMatch(heading -> heading.rule().isPresent());
    line.text("sample").text("label").text("size").text("signal");
    List<String> names = ChartHeading.names(headings);
    for (int chart = 0; chart < names.size(); chart++) {
      List<String> components = headings.get(chart).components();
      for (String component : components) {
        String series = names.get(chart) + (components.size() == 1 ? "" : " " + component);
        line.text(series).text(series + " lower").text(series + " upper").text(series + " signal");
      }
    }
    if (requests) {
      line.text("next size").text("next interval");
    }
    line.end();
  }

  @Override
  public void accept(Point point) throws IOException {
    line.count(point.number()).text(point.label()).count(point.size());
    line.count(point.signals() ? 1 : 0);
    for (List<Reading> chart : point.charts()) {
      for (Reading reading : chart) {
        line.number(reading.statistic()).number(reading.lower()).number(reading.upper());
        line.count(reading.signal() ? 1 : 0);
      }
    }
    if (requests) {
      point
          .next()
          .ifPresentOrElse(
              next -> line.count(next.size()).number(next.interval()),
              () -> line.text("").text(""));
    }
    line.end();
  }

  @Override
  public void finish(List<String> warnings) throws IOException {
    out.flush();
  }
}
