package org.covarion.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.report.internal.host.LiveParts;
import org.covarion.report.internal.host.RunReport;

/**
 * The report of a monitoring run, as one HTML file: the verdict, warnings, charts, diagnosis,
 * signals, assumptions, settings and baseline. Nothing is written until {@link #finish}.
 */
public final class MonitorReport implements PointSink {
  private final RunReport page;

  /**
   * Starts a report.
   *
   * @param out where the page goes; it must encode as UTF-8, and is flushed but never closed
   */
  public MonitorReport(ReportContext context, Writer out) {
    page = new RunReport(context, new LiveParts(), out);
  }

  @Override
  public void accept(Point point) {
    page.accept(point);
  }

  @Override
  public void diagnosed(Diagnosis diagnosis) {
    page.diagnosed(diagnosis);
  }

  /** Says what the page leaves out, if the run has been too long for it. */
  public Optional<String> omission() {
    return page.omission();
  }

  @Override
  public void finish(List<String> warnings) throws IOException {
    page.finish(warnings);
  }
}
