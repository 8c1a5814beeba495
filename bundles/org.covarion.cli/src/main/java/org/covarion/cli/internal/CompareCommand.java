package org.covarion.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.AccuracyOptions;
import org.covarion.cli.internal.options.ConditionOptions;
import org.covarion.cli.internal.options.Converters;
import org.covarion.cli.internal.options.CsvOptions;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.options.ModelOptions;
import org.covarion.cli.internal.options.RateOptions;
import org.covarion.cli.internal.output.ComparisonText;
import org.covarion.io.internal.documents.ComparisonFiles;
import org.covarion.io.internal.files.Outputs;
import org.covarion.report.internal.host.ComparisonReport;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.host.Baselines;
import org.covarion.workflow.internal.study.Comparing;
import org.covarion.workflow.internal.study.ComparisonRequest;
import org.covarion.workflow.internal.study.Shift;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks charts for a process. */
@Command(
    name = "compare",
    customSynopsis = "covarion compare (-p P | --baseline F) [-n N,...] [--shift S] [OPTIONS]",
    description = "Rank the charts by how soon they detect each change, at one false-alarm rate.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion compare -p 3 -n 5",
      "  covarion compare --baseline line.json --steady-state --report charts.html",
      "  covarion compare -p 2 -n 1,5 --shift sd=1.5 --shift sd=1.2,mean=0.5 -o ranking.csv",
      "  covarion compare -p 4 --chart mewma --chart mewmc --chart mewmc:lambda=0.03"
    })
public final class CompareCommand implements Callable<Integer> {
  /** Enough to find the leaders of the whole catalogue, at a quarter of the cost of the usual. */
  private static final double SURVEY_PRECISION = 0.02;

  private final Host host;

  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = {"-n", "--subgroup-size"},
      paramLabel = "N",
      split = ",",
      converter = Converters.Size.class,
      description =
          "Rows in each sample (default: as in Phase I, or 1). Several sizes get the false-alarm rate per row that the first has, and are ranked by rows.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "CHART[:k=v,...]",
      description = "A chart, repeatable (default: every installed one that applies).")
  private List<String> charts = new ArrayList<>();

  @Option(
      names = "--shift",
      paramLabel = "KIND=VALUE",
      description =
          "A change as in 'arl', or several joined by commas. Each --shift gets its own ranking (default: one variance, all variances, a correlation, a decrease, a mean).")
  private List<String> shifts = new ArrayList<>();

  @Option(
      names = "--shifted",
      paramLabel = "F",
      description = "A change given as a baseline file, repeatable.")
  private List<Path> shifted = new ArrayList<>();

  @Mixin private final ConditionOptions conditions = new ConditionOptions();

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Print so many charts for each change (default: 10). Files hold them all.")
  private int top = 10;

  @Mixin private final CsvOptions csv = new CsvOptions();

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Write a page with the rankings and run-length curves.")
  private @Nullable Path report;

  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final RateOptions rate = new RateOptions();
  @Mixin private final AccuracyOptions accuracy = new AccuracyOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  /** Makes the command. */
  public CompareCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    Advice advice = host.newAdvice();
    Baseline baseline = model.baseline();
    Comparison comparison;
    Path[] inputs =
        Stream.concat(Stream.ofNullable(model.file()), shifted.stream()).toArray(Path[]::new);
    try (Outputs outputs = new Outputs(inputs)) {
      Optional<Writer> table = csv.open(outputs, format);
      Optional<Writer> page = outputs.open(report);
      Planning.noteWhatRunLengthsMean(baseline, advice);
      comparison =
          new Comparing(
                  host.catalogue(), engine.resources(host), baseline, request(baseline), advice)
              .run();
      if (table.isPresent()) {
        ComparisonFiles.writeCsv(comparison, table.get());
      }
      if (page.isPresent()) {
        String subject =
            Optional.ofNullable(model.file())
                .map(Path::toString)
                .orElse(baseline.dimension() + " independent variables");
        new ComparisonReport(subject, comparison)
            .write(page.get(), advice.notes(), advice.warnings(), host.version(), Instant.now());
      }
      outputs.commit();
    }
    if (format.isJson()) {
      host.print(ComparisonFiles.json(comparison), advice);
    } else if (csv.isPrinted()) {
      ComparisonFiles.writeCsv(comparison, host.terminal().out());
    } else {
      advice.notes().forEach(host.text()::line);
      ComparisonText.print(host.text(), comparison, top);
      format.announce(host, "Report", report);
    }
    host.warn(advice.warnings());
    return ExitCode.DONE;
  }

  private ComparisonRequest request(Baseline baseline) {
    Map<String, Baseline> changes = new LinkedHashMap<>();
    shifts.forEach(text -> changes.put(text, Shift.apply(text, baseline)));
    shifted.forEach(
        file ->
            changes.put(file.toString(), Baselines.readLike(file, baseline, model.file() == null)));
    Target usual =
        charts.isEmpty() ? Target.DEFAULT.withPrecision(SURVEY_PRECISION) : Target.DEFAULT;
    Target target = accuracy.applyTo(usual.withArl0(rate.arl0().orElse(usual.arl0())));
    return new ComparisonRequest(
        charts.stream().map(Spec::parse).toList(),
        sizes.isEmpty() ? List.of(model.usualSize()) : sizes.stream().distinct().toList(),
        changes,
        target,
        conditions.warmUp(target.arl0()),
        conditions.law());
  }
}
