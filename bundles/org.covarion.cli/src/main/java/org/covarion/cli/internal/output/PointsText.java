package org.covarion.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Request;
import org.covarion.cli.Text;

/**
 * Points as text. For a file it lists the first signals at the end; for a stream it prints a line
 * for every sample as it comes.
 */
public final class PointsText implements PointSink {
  private static final int MOST_LISTED = 20;

  private final Text text;
  private final List<ChartHeading> headings;
  private final List<String> names;
  private final boolean live;
  private final List<Point> listed = new ArrayList<>();
  private Optional<Diagnosis> diagnosis = Optional.empty();
  private long samples;
  private long signals;
  private Optional<Request> next = Optional.empty();

  /** Prints points of these charts. */
  public PointsText(Text text, List<ChartHeading> headings, boolean live) {
    this.text = text;
    this.headings = headings;
    this.live = live;
    names = ChartHeading.names(headings);
    text.flush();
  }

  @Override
  public void accept(Point point) {
    samples++;
    next = point.next();
    if (point.signals() && signals++ < MOST_LISTED) {
      listed.add(point);
    }
    if (live) {
      StringBuilder line = new StringBuilder(point.label());
      addReadings(line.append(point.signals() ? "  SIGNAL  " : "  ok  "), point, false);
      next.ifPresent(request -> line.append("  next: ").append(describe(request)));
      text.line(line.toString());
      if (signals == 1 && point.signals()) {
        text.flush(); // The diagnosis that comes next may take a while.
      }
    }
  }

  @Override
  public void diagnosed(Diagnosis latest) {
    if (live && diagnosis.isEmpty()) {
      DiagnosisText.print(text, latest);
      text.flush();
    }
    diagnosis = Optional.of(latest);
  }

  @Override
  public void finish(List<String> warnings) {
    if (signals == 0) {
      text.line("No signal in " + Text.count(samples, "sample") + ".");
    } else {
      String first = "; the first is " + listed.get(0).label() + ".";
      text.line(signals + " of " + Text.count(samples, "sample") + " signalled" + first);
    }
    diagnosis.ifPresent(each -> DiagnosisText.print(text, each));
    if (live) {
      return;
    }
    if (signals > 0) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("sample", "label", "signal"));
      for (Point point : listed) {
        StringBuilder readings = new StringBuilder();
        addReadings(readings, point, true);
        rows.add(List.of(Long.toString(point.number()), point.label(), readings.toString()));
      }
      text.table(rows);
    }
    if (signals > listed.size()) {
      text.line("  and " + (signals - listed.size()) + " more, which --json lists.");
    }
    next.ifPresent(request -> text.line("Next, take " + describe(request) + "."));
  }

  private void addReadings(StringBuilder line, Point point, boolean signalsOnly) {
    String separator = "";
    for (int chart = 0; chart < names.size(); chart++) {
      List<String> components = headings.get(chart).components();
      for (int component = 0; component < components.size(); component++) {
        Reading reading = point.charts().get(chart).get(component);
        if (reading.signal() || !signalsOnly) {
          String part = components.size() == 1 ? "" : " (" + components.get(component) + ")";
          line.append(separator)
              .append(names.get(chart))
              .append(part)
              .append(' ')
              .append(describe(reading));
          separator = ", ";
        }
      }
    }
  }

  private static String describe(Reading reading) {
    double width = reading.upper() - reading.lower();
    String statistic = Text.number(reading.statistic(), width);
    if (!reading.signal()) {
      return statistic;
    }
    return reading.statistic() < reading.lower() || Double.isNaN(reading.upper())
        ? statistic + " < " + Text.number(reading.lower(), width)
        : statistic + " > " + Text.number(reading.upper(), width);
  }

  private static String describe(Request request) {
    return request.interval() == 0
        ? request.size() + " more of the same sample, now"
        : Text.count(request.size(), "row")
            + " after "
            + Text.number(request.interval())
            + " of the usual interval";
  }
}
