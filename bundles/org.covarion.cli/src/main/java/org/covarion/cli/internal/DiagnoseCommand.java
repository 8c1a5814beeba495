package org.covarion.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.ColumnOptions;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.options.ReferenceOptions;
import org.covarion.cli.internal.options.SeedOptions;
import org.covarion.cli.internal.output.DiagnosisText;
import org.covarion.io.internal.documents.DiagnosisJson;
import org.covarion.io.internal.files.Outputs;
import org.covarion.report.DiagnosisReport;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Diagnosing;
import org.covarion.workflow.Samples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says when a change began, and what it moved. */
@Command(
    name = "diagnose",
    customSynopsis =
        "covarion diagnose DATA (--reference DATA | --baseline F | --plan F) [OPTIONS]",
    description = "Say when a change began, and which means, spreads and correlations it moved.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion diagnose new.csv --reference phase1.csv --report diagnosis.html",
      "  covarion diagnose new.csv --baseline line.json --method step-down --json"
    })
public final class DiagnoseCommand implements Callable<Integer> {
  private final Host host;

  @Parameters(paramLabel = "DATA", description = "The new data, or - for standard input.")
  private Path data = Path.of("-");

  @Option(
      names = "--method",
      paramLabel = "DIAGNOSTIC[:k=v,...]",
      description = "A diagnostic (default: the one that finds the change point).")
  private @Nullable String method;

  @Mixin private final SeedOptions random = new SeedOptions();

  @Option(names = "--report", paramLabel = "F.html", description = "Write a report.")
  private @Nullable Path report;

  @Mixin private final ReferenceOptions source = new ReferenceOptions();
  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final ColumnOptions columns = new ColumnOptions();

  /** Makes the command. */
  public DiagnoseCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    source.check("diagnose", data, true);
    try (Outputs outputs = new Outputs(data, source.file())) {
      diagnose(outputs.open(report));
      outputs.commit();
    }
    format.announce(host, "Report", report);
    return ExitCode.DONE;
  }

  private void diagnose(Optional<Writer> page) throws IOException {
    Spec spec =
        Optional.ofNullable(method)
            .map(Spec::parse)
            .or(() -> Diagnosing.locator(host.catalogue()))
            .orElseThrow(
                () ->
                    new InputException(
                        "diagnose",
                        "no diagnostic is installed",
                        "install the diagnostics feature"));
    Advice advice = host.newAdvice();
    Optional<Plan> plan = source.plan();
    long seed = random.seedOr(plan.map(Plan::target).orElse(Target.DEFAULT).seed());
    Baseline baseline =
        plan.isPresent()
            ? plan.get().baseline()
            : source
                .baseline(host, engine.resources(host), columns.options(), true, seed, advice)
                .orElseThrow();
    Diagnosis diagnosis;
    try (Samples samples = host.open(data, columns.options().expecting(baseline.variables()))) {
      List<Subgroup> all = samples.all();
      samples.advise(advice);
      diagnosis = new Diagnosing(host.catalogue(), baseline, seed).diagnose(spec, all, 1);
      if (page.isPresent()) {
        new DiagnosisReport(samples.name(), baseline, diagnosis, seed)
            .write(
                page.orElseThrow(),
                advice.notes(),
                advice.warnings(),
                host.version(),
                Instant.now());
      }
    }
    if (format.isJson()) {
      host.print(DiagnosisJson.of(diagnosis), advice);
    } else {
      advice.notes().forEach(host.text()::line);
      DiagnosisText.print(host.text(), diagnosis);
    }
    host.warn(advice.warnings());
  }
}
