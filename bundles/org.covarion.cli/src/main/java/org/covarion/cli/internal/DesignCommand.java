package org.covarion.cli.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.options.PlanOptions;
import org.covarion.cli.internal.options.ProcessOptions;
import org.covarion.cli.internal.options.ScenarioOptions;
import org.covarion.cli.internal.output.PlanText;
import org.covarion.cli.internal.output.SpreadOutput;
import org.covarion.cli.internal.output.TuningOutput;
import org.covarion.design.ArlSpread;
import org.covarion.design.Designer;
import org.covarion.design.Scenario;
import org.covarion.io.PlanFile;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.files.Outputs;
import org.covarion.io.internal.json.Json;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PlanRequest;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.study.Tuning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds limits, and saves them as a plan. */
@Command(
    name = "design",
    customSynopsis = "covarion design (-p P | --baseline F) [-n N] [-o PLAN] [OPTIONS]",
    description = "Find the limits that give a false-alarm rate.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion design -p 3 -n 5 --chart lrt-increase --arl0 500",
      "  covarion design -p 3 --chart mewma --reference-size 200 --guarantee 0.9",
      "  covarion design -p 3 --chart mewmc --tune lambda --shift variance=2",
      "  covarion design --baseline line.json --chart mewma --chart mewmc -o plan.json"
    })
public final class DesignCommand implements Callable<Integer> {
  private final Host host;

  @Mixin private final ProcessOptions process = new ProcessOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PLAN",
      description = "Save the plan, for 'monitor --plan'.")
  private @Nullable Path output;

  @Option(
      names = "--tune",
      paramLabel = "PARAMETER",
      description =
          "Choose this parameter of the chart so that it detects the change soonest; repeatable.")
  private List<String> tuned = new ArrayList<>();

  @Mixin private final ScenarioOptions change = new ScenarioOptions();
  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final PlanOptions planOptions = new PlanOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  /** Makes the command. */
  public DesignCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    if (tuned.isEmpty() && change.isGiven()) {
      throw new InputException(
          "design", "a change is given, but nothing to tune for it", "add --tune, or use 'arl'");
    }
    Advice advice = host.newAdvice();
    List<Tuning.Result> tunings = new ArrayList<>();
    Designer designer = engine.designer(host);
    Plan plan;
    Optional<ArlSpread> spread;
    try (Outputs outputs = new Outputs(process.file())) {
      Optional<Writer> file = outputs.open(output);
      PlanRequest request = planOptions.request();
      Baseline baseline = process.resolved(host, request, advice);
      for (String name : tuned) {
        Scenario scenario = change.of(baseline, process.file() == null, request.target().arl0());
        tunings.add(
            new Tuning(host.catalogue(), designer, baseline, process.size(), request, scenario)
                .tune(name));
        request = tunings.get(tunings.size() - 1).request();
      }
      plan =
          new Planning(host.catalogue(), designer).plan(baseline, process.size(), request, advice);
      spread =
          plan.baseline().estimation().isPresent()
              ? Optional.of(designer.spread(plan))
              : Optional.empty();
      if (file.isPresent()) {
        PlanFile.write(plan, file.get());
      }
      outputs.commit();
    }
    if (format.isJson()) {
      JsonObject json = PlanJson.toJson(plan);
      spread.ifPresent(each -> json.add("conditionalArl0", SpreadOutput.json(each)));
      if (!tunings.isEmpty()) {
        json.add("tuning", Json.array(tunings, TuningOutput::json));
      }
      host.print(json, advice);
    } else {
      tunings.forEach(each -> TuningOutput.print(host.text(), each));
      PlanText.print(host.text(), plan, advice.notes());
      spread.ifPresent(each -> SpreadOutput.print(host.text(), each, plan));
      format.announce(host, "Plan", output);
    }
    host.warn(advice.warnings());
    return ExitCode.DONE;
  }
}
