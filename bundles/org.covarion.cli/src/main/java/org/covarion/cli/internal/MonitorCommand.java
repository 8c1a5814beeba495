package org.covarion.cli.internal;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PointSink;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.ColumnOptions;
import org.covarion.cli.internal.options.CsvOptions;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.options.PlanOptions;
import org.covarion.cli.internal.options.ReferenceOptions;
import org.covarion.cli.internal.output.PlanText;
import org.covarion.cli.internal.output.PointsText;
import org.covarion.cli.internal.output.ProgressLine;
import org.covarion.design.Designer;
import org.covarion.io.PointsCsv;
import org.covarion.io.internal.documents.PointsJson;
import org.covarion.io.internal.files.Outputs;
import org.covarion.io.internal.json.Json;
import org.covarion.io.table.TableOptions;
import org.covarion.report.MonitorReport;
import org.covarion.report.ReportContext;
import org.covarion.runtime.Monitor;
import org.covarion.workflow.Advice;
import org.covarion.workflow.AlarmWindow;
import org.covarion.workflow.Monitoring;
import org.covarion.workflow.Planning;
import org.covarion.workflow.Samples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job: scores new data against a baseline. */
@Command(
    name = "monitor",
    customSynopsis = "covarion monitor DATA (--reference DATA | --baseline F | --plan F) [OPTIONS]",
    description = "Score new measurements, and report the signals.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion monitor new.csv --reference phase1.csv --report report.html",
      "  covarion monitor new.csv --baseline line.json --chart t2 --chart mewmc:lambda=0.2 --json",
      "  tail -n +1 -f gauge.csv | covarion monitor - --plan plan.json --restart"
    })
public final class MonitorCommand implements Callable<Integer> {
  private final Host host;

  @Parameters(paramLabel = "DATA", description = "The new data, or - to score standard input.")
  private Path data = Path.of("-");

  @Mixin private final ReferenceOptions source = new ReferenceOptions();

  @Option(names = "--report", paramLabel = "F.html", description = "Write a report.")
  private @Nullable Path report;

  @Mixin private final CsvOptions csv = new CsvOptions();

  @Option(names = "--restart", description = "Start the charts afresh after each signal.")
  private boolean restart;

  @Option(names = "--fail-on-signal", description = "Exit with 3 if there is a signal.")
  private boolean failOnSignal;

  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final PlanOptions planOptions = new PlanOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Mixin private final ColumnOptions columns = new ColumnOptions();

  /** Makes the command. */
  public MonitorCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    Designer designer = engine.designer(host);
    Planning planning = new Planning(host.catalogue(), designer);
    checkUsage(planning);
    Advice advice = host.newAdvice();
    try (Outputs outputs = new Outputs(data, source.file())) {
      Optional<Writer> page = outputs.open(report);
      Optional<Writer> table = csv.open(outputs, format);
      Optional<Plan> saved = source.plan();
      Optional<Baseline> baseline =
          saved.isPresent()
              ? saved.map(Plan::baseline)
              : source.baseline(
                  host,
                  engine.resources(host),
                  columns.options(),
                  planOptions.request().charts().isEmpty(),
                  planOptions.request().target().seed(),
                  advice);
      TableOptions options = columns.options();
      try (Samples samples =
          host.open(data, baseline.map(b -> options.expecting(b.variables())).orElse(options))) {
        saved.ifPresent(plan -> review(planning, plan, advice));
        Plan plan = saved.orElseGet(() -> design(planning, baseline, samples, advice));
        Monitor monitor = new Monitor(host.catalogue(), plan, designer, restart);
        samples.note(advice);
        List<PointSink> files = new ArrayList<>();
        ReportContext context =
            new ReportContext(
                samples.name(), plan, advice.notes(), restart, host.version(), Instant.now());
        Optional<MonitorReport> pageReport = page.map(out -> new MonitorReport(context, out));
        pageReport.ifPresent(files::add);
        if (table.isPresent()) {
          files.add(new PointsCsv(table.get(), monitor.headings()));
        }
        long signals = score(plan, monitor, samples, files, advice);
        outputs.commit();
        host.warn(pageReport.flatMap(MonitorReport::omission).stream().toList());
        if (!csv.isPrinted()) {
          format.announce(host, "Report", report);
        }
        return failOnSignal && signals > 0 ? ExitCode.SIGNAL : ExitCode.DONE;
      }
    }
  }

  private long score(
      Plan plan, Monitor monitor, Samples samples, List<PointSink> files, Advice advice)
      throws IOException {
    try (PointSink screen = screen(plan, monitor.headings(), samples, advice)) {
      // On a stream the end may be days away, so what is known already is said now.
      List<String> early = samples.isLive() ? advice.warnings() : List.of();
      host.warn(early);
      List<PointSink> sinks = Stream.concat(files.stream(), Stream.of(screen)).toList();
      long signals =
          Monitoring.run(
              monitor,
              new AlarmWindow(host.catalogue(), plan),
              samples,
              sinks,
              advice,
              new ProgressLine(host.terminal()));
      host.warn(advice.warnings().stream().filter(warning -> !early.contains(warning)).toList());
      return signals;
    }
  }

  private PointSink screen(Plan plan, List<ChartHeading> headings, Samples samples, Advice advice)
      throws IOException {
    PrintWriter out = host.terminal().out();
    if (format.isJson()) {
      JsonObject head = new JsonObject();
      head.add("variables", Json.strings(plan.baseline().variables()));
      head.add("arl0", Json.estimate(plan.arl0()));
      head.add("diagnosis", JsonNull.INSTANCE);
      head.add("notes", Json.strings(advice.notes()));
      return new PointsJson(out, head, headings);
    }
    if (csv.isPrinted()) {
      return new PointsCsv(out, headings);
    }
    PlanText.print(host.text(), plan, advice.notes());
    return new PointsText(host.text(), headings, samples.isLive());
  }

  private void review(Planning planning, Plan saved, Advice advice) {
    planning.review(saved, advice);
    if (!planOptions.simulating(saved).target().equals(saved.target())) {
      advice.warn("--seed and --precision were ignored, as a plan is monitored with its own.");
    }
  }

  private Plan design(
      Planning planning, Optional<Baseline> baseline, Samples samples, Advice advice) {
    return planning.plan(
        baseline.orElseGet(() -> Baseline.standard(samples.variables())),
        columns.subgroupSize().orElseGet(samples::usualSize),
        planOptions.request(),
        advice);
  }

  private void checkUsage(Planning planning) {
    source.check("monitor", data, planning.needsBaseline(planOptions.request()));
    if (source.isPlan()) {
      planOptions.refuseBesidePlan();
    }
  }
}
