package org.covarion.report;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Check;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.report.internal.BaselineSection;
import org.covarion.report.internal.ChartPanels;
import org.covarion.report.internal.CheckSection;
import org.covarion.report.internal.EllipseSection;
import org.covarion.report.internal.LeftOutSection;
import org.covarion.report.internal.Page;
import org.covarion.report.internal.PhaseOneVerdict;
import org.covarion.report.internal.PlotData;
import org.covarion.report.internal.Run;
import org.covarion.report.internal.SignalTable;
import org.covarion.report.internal.WarningSection;

/**
 * The report of Phase I, as one HTML file: the verdict, warnings, the chart of each test, the
 * signals, the samples left out, the control ellipse, the checks and the baseline.
 *
 * @param data the name of the Phase I file
 * @param baseline the fit, which records the samples that were left out
 * @param tests the tests of the samples
 * @param points one for each sample of the file
 * @param samples the same samples, as the baseline describes them; those with no rows are not drawn
 * @param checks the checks of what limits assume
 */
public record PhaseOneReport(
    String data,
    Baseline baseline,
    List<ChartHeading> tests,
    List<Point> points,
    List<Subgroup> samples,
    List<Check> checks) {
  /**
   * Writes the page.
   *
   * @param out where it goes; it must encode as UTF-8, and is flushed but never closed
   * @param warnings one that repeats a check is given only among the checks
   * @param version the version of Covarion
   */
  public void write(
      Writer out, List<String> notes, List<String> warnings, String version, Instant created)
      throws IOException {
    Run run = new Run(tests);
    points.forEach(run::add);
    baseline.estimation().ifPresent(fit -> fit.excluded().forEach(run::leaveOut));
    List<String> others = new ArrayList<>(warnings);
    checks.forEach(check -> others.remove(check.message()));
    new Page("Phase I report", data, version, created)
        .add(PhaseOneVerdict.of(run, baseline, checks))
        .add(WarningSection.of(others))
        .add(ChartPanels.of(run))
        .add(SignalTable.of(run))
        .add(LeftOutSection.of(run))
        .add(EllipseSection.of(run, baseline, samples))
        .add(CheckSection.of(checks))
        .add(BaselineSection.of(baseline, notes))
        .add(PlotData.of(run))
        .writeTo(out);
  }
}
