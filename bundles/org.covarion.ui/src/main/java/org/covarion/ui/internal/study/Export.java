package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covarion.api.internal.results.Comparison;
import org.covarion.io.BaselineFile;
import org.covarion.io.PlanFile;
import org.covarion.io.PointsCsv;
import org.covarion.io.internal.documents.ComparisonFiles;
import org.covarion.report.MonitorReport;
import org.covarion.report.PhaseOneReport;
import org.covarion.report.ReportContext;
import org.covarion.report.internal.host.ComparisonReport;
import org.covarion.ui.internal.UiPlugin;
import org.covarion.workflow.PhaseOne;
import org.covarion.workflow.internal.host.Baselines;

/** What a study can write. The files are those of the command line. */
public enum Export {
  BASELINE("json"),
  PLAN("json"),
  REPORT("html"),
  TABLE("csv");

  /** The text of a file, which any thread may write. */
  @FunctionalInterface
  interface Content {
    void write(Writer out) throws IOException;
  }

  private final String extension;

  Export(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  /** Returns the page whose results it holds, when asked for from another. */
  public Step source(Step inView) {
    return switch (this) {
      case BASELINE -> Step.PHASE_ONE;
      case PLAN -> Step.CHARTS;
      case REPORT -> inView.compareTo(Step.CHARTS) < 0 ? Step.PHASE_ONE : TABLE.source(inView);
      case TABLE -> inView == Step.COMPARE ? Step.COMPARE : Step.MONITOR;
    };
  }

  /** Whether the study has come so far. */
  public boolean isReady(Study study) {
    return content(study).isPresent();
  }

  /** Returns its text, if the study has come so far. */
  Optional<Content> content(Study study) {
    Model model = study.model();
    if (this == BASELINE) {
      return model.baseline().map(baseline -> out -> BaselineFile.write(baseline, out));
    }
    return switch (source(study.step())) {
      case CHARTS -> model.plan().value().map(plan -> out -> PlanFile.write(plan, out));
      case PHASE_ONE -> model.fit().value().map(fit -> phaseOne(fit, study));
      case COMPARE -> study.comparison().value().map(comparison -> comparison(comparison, study));
      default -> study.run().value().map(recording -> run(recording, study));
    };
  }

  private static Content phaseOne(Fit fit, Study study) {
    List<Stage<?>> stages = study.stagesOf(Step.PHASE_ONE);
    List<String> notes = all(stages, Stage::notes);
    List<String> warnings = all(stages, Stage::warnings);
    PhaseOne.Result result = fit.result();
    return out ->
        new PhaseOneReport(
                fit.data().name(),
                result.baseline(),
                result.headings(),
                result.points(),
                Baselines.charted(result.baseline(), fit.data().samples()),
                fit.checks())
            .write(out, notes, warnings, UiPlugin.version(), Instant.now());
  }

  private Content comparison(Comparison comparison, Study study) {
    if (this == TABLE) {
      return out -> ComparisonFiles.writeCsv(comparison, out);
    }
    List<String> notes = study.comparison().notes();
    List<String> warnings = study.comparison().warnings();
    String subject =
        study
            .model()
            .fit()
            .value()
            .map(fit -> fit.data().name())
            .orElse(text("export.subject", comparison.dimension()));
    return out ->
        new ComparisonReport(subject, comparison)
            .write(out, notes, warnings, UiPlugin.version(), Instant.now());
  }

  private Content run(Recording recording, Study study) {
    List<Stage<?>> stages = study.stagesOf(Step.MONITOR);
    List<String> warnings = all(stages, Stage::warnings);
    Watch watch = recording.watch();
    ReportContext context =
        new ReportContext(
            watch.table().file().orElseThrow().toString(),
            recording.plan(),
            all(stages, Stage::notes),
            watch.restart(),
            UiPlugin.version(),
            Instant.now());
    return out ->
        recording.replay(
            this == TABLE
                ? new PointsCsv(out, recording.headings())
                : new MonitorReport(context, out),
            warnings);
  }

  private static List<String> all(List<Stage<?>> stages, Function<Stage<?>, List<String>> part) {
    return stages.stream().map(part).flatMap(List::stream).distinct().toList();
  }
}
