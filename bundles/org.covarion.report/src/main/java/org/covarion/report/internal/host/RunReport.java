package org.covarion.report.internal.host;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.report.ReportContext;
import org.covarion.report.internal.AssumptionSection;
import org.covarion.report.internal.BaselineSection;
import org.covarion.report.internal.ChartPanels;
import org.covarion.report.internal.DiagnosisSections;
import org.covarion.report.internal.Html;
import org.covarion.report.internal.MonitorVerdict;
import org.covarion.report.internal.Page;
import org.covarion.report.internal.PlotData;
import org.covarion.report.internal.Run;
import org.covarion.report.internal.SettingsSection;
import org.covarion.report.internal.SignalTable;
import org.covarion.report.internal.WarningSection;

/** The page of a monitoring run, with whatever a server adds around its verdict. */
public final class RunReport implements PointSink {
  private final ReportContext context;
  private final LiveParts live;
  private final Writer out;
  private final Run run;

  /**
   * Starts a page.
   *
   * @param out where the page goes; it must encode as UTF-8, and is flushed but never closed
   */
  public RunReport(ReportContext context, LiveParts live, Writer out) {
    this.live = live;
    this.context = context;
    this.out = out;
    run = new Run(context.plan().charts().stream().map(PlannedChart::heading).toList());
  }

  @Override
  public void accept(Point point) {
    run.add(point);
  }

  @Override
  public void diagnosed(Diagnosis diagnosis) {
    run.diagnosed(diagnosis);
  }

  /** Says what the page leaves out, if the run has been too long for it. */
  public Optional<String> omission() {
    return run.omission();
  }

  @Override
  public void finish(List<String> warnings) throws IOException {
    Plan plan = context.plan();
    Page page = new Page("Monitoring report", context.data(), context.version(), context.created());
    live.addTo(page, MonitorVerdict.of(run, plan.arl0(), context.restart()))
        .add(WarningSection.of(Stream.concat(warnings.stream(), omission().stream()).toList()))
        .add(ChartPanels.of(run))
        .add(run.diagnosis().map(DiagnosisSections::of).orElse(Html.NONE))
        .add(SignalTable.of(run))
        .add(AssumptionSection.of(plan))
        .add(SettingsSection.of(plan, context.notes(), context.restart()))
        .add(BaselineSection.of(plan.baseline(), List.of()))
        .add(PlotData.of(run))
        .writeTo(out);
  }
}
