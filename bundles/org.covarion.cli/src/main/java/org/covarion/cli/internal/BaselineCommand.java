package org.covarion.cli.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.InputException;
import org.covarion.api.model.Check;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Point;
import org.covarion.api.model.PointSink;
import org.covarion.api.model.Subgroup;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.ColumnOptions;
import org.covarion.cli.internal.options.Converters;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FitOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.options.RateOptions;
import org.covarion.cli.internal.options.SeedOptions;
import org.covarion.cli.internal.output.BaselineText;
import org.covarion.cli.internal.output.PointsText;
import org.covarion.io.BaselineFile;
import org.covarion.io.internal.documents.BaselineJson;
import org.covarion.io.internal.documents.PointsJson;
import org.covarion.io.internal.files.Outputs;
import org.covarion.io.internal.json.Json;
import org.covarion.report.PhaseOneReport;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Checks;
import org.covarion.workflow.PhaseOne;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.Samples;
import org.covarion.workflow.internal.host.Baselines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Phase I: fits a baseline and tests the data that it came from. */
@Command(
    name = "baseline",
    customSynopsis = "covarion baseline DATA [-o F] [OPTIONS]",
    description = "Fit a baseline to Phase I data, and check that they were in control.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion baseline phase1.csv --report phase1.html",
      "  covarion baseline phase1.csv --exclude 10,20 -o line.json"
    })
public final class BaselineCommand implements Callable<Integer> {
  private final Host host;

  @Parameters(paramLabel = "DATA", description = "The Phase I data, or - for standard input.")
  private Path data = Path.of("-");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "F",
      description = "Save the baseline.")
  private @Nullable Path output;

  @Option(names = "--report", paramLabel = "F.html", description = "Write a report.")
  private @Nullable Path report;

  @Option(
      names = "--false-alarm",
      paramLabel = "P",
      converter = Converters.Probability.class,
      description = "The chance of any signal if all samples are in control (default: 0.05).")
  private @Nullable Double falseAlarm;

  @Option(names = "--fail-on-signal", description = "Exit with 3 if a sample signals.")
  private boolean failOnSignal;

  @Mixin private final RateOptions rate = new RateOptions();
  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final FitOptions fit = new FitOptions();

  @Mixin private final SeedOptions random = new SeedOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Mixin private final ColumnOptions columns = new ColumnOptions();

  /** Makes the command. */
  public BaselineCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    if (falseAlarm != null && rate.alpha().isPresent()) {
      throw new InputException("--false-alarm", "a rate per sample is given too", "choose one");
    }
    double overall = Objects.requireNonNullElse(falseAlarm, PhaseOneRequest.DEFAULT.falseAlarm());
    Advice advice = host.newAdvice();
    PhaseOne.Result result;

    List<Check> checks;
    try (Outputs outputs = new Outputs(data);
        Samples samples = host.open(data, columns.options())) {
      Optional<Writer> file = outputs.open(output);
      Optional<Writer> page = outputs.open(report);
      List<Subgroup> all = samples.preview();
      result =
          new PhaseOne(
                  host.catalogue(),
                  engine.resources(host),
                  fit.request(overall, rate.alpha()).withSeed(random.seed()))
              .run(samples, advice);
      if (file.isPresent()) {
        BaselineFile.write(result.baseline(), file.get());
      }
      checks = Checks.of(result.baseline());
      checks.stream().filter(check -> !check.passed()).map(Check::message).forEach(advice::warn);
      if (page.isPresent()) {
        List<Subgroup> charted = Baselines.charted(result.baseline(), all);
        new PhaseOneReport(
                samples.name(),
                result.baseline(),
                result.headings(),
                result.points(),
                charted,
                checks)
            .write(page.get(), advice.notes(), advice.warnings(), host.version(), Instant.now());
      }
      outputs.commit();
    }
    try (PointSink sink = screen(result, checks, advice)) {
      for (Point point : result.points()) {
        // Text counts only the samples that were fitted; JSON has an entry for every one.
        if (format.isJson()
            || result.baseline().samples().get((int) point.number() - 1).size() > 0) {
          sink.accept(point);
        }
      }
      sink.finish(advice.warnings());
    }
    format.announce(host, "Baseline", output);
    format.announce(host, "Report", report);
    List<String> warnings = new ArrayList<>(advice.warnings());
    if (!format.isJson()) {
      checks.forEach(check -> warnings.remove(check.message())); // they have just been listed
    }
    host.warn(warnings);
    boolean signals = result.points().stream().anyMatch(Point::signals);
    return failOnSignal && signals ? ExitCode.SIGNAL : ExitCode.DONE;
  }

  private static JsonObject toJson(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("topic", check.topic().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.addProperty("passed", check.passed());
    json.addProperty("finding", check.finding());
    json.addProperty("remedy", check.passed() ? null : check.remedy());
    return json;
  }

  private PointSink screen(PhaseOne.Result result, List<Check> checks, Advice advice) {
    if (!format.isJson()) {
      BaselineText.print(host.text(), result.baseline(), checks, advice.notes());
      return new PointsText(host.text(), result.headings(), false);
    }
    JsonObject head = BaselineJson.toJson(result.baseline());
    Estimation estimation = result.baseline().estimation().orElseThrow();
    head.add("excluded", Json.array(estimation.excluded(), e -> new JsonPrimitive(e.sample())));
    head.add("checks", Json.array(checks, BaselineCommand::toJson));
    head.add("notes", Json.strings(advice.notes()));
    return new PointsJson(host.terminal().out(), head, result.headings());
  }
}
