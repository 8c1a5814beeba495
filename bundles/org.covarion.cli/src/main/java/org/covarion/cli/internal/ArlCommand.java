package org.covarion.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.options.PlanOptions;
import org.covarion.cli.internal.options.ProcessOptions;
import org.covarion.cli.internal.options.ScenarioOptions;
import org.covarion.cli.internal.output.PlanText;
import org.covarion.cli.internal.output.RunLengthOutput;
import org.covarion.design.Designer;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.io.PlanFile;
import org.covarion.io.internal.json.Json;
import org.covarion.runtime.ChartChoice;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Planning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds how long charts run before they signal. */
@Command(
    name = "arl",
    customSynopsis = "covarion arl (-p P | --baseline F | --plan F) [-n N] [--shift S] [OPTIONS]",
    description = "Find how many samples pass before a signal, in control or after a change.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion arl -p 2 -n 5 --chart lrt-increase --shift variance=2",
      "  covarion arl -p 4 --chart mewma:lambda=0.2 --upper 13.86 --shift mean=1 --steady-state",
      "  covarion arl -p 3 --chart mewmc --law t:df=3",
      "  covarion arl --plan plan.json --shifted worn-tool.json"
    })
public final class ArlCommand implements Callable<Integer> {

  private final Host host;

  @Mixin private final ProcessOptions process = new ProcessOptions();

  @Option(names = "--plan", paramLabel = "F", description = "A plan saved by 'design'.")
  private @Nullable Path planFile;

  @Mixin private final ScenarioOptions change = new ScenarioOptions();

  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final PlanOptions planOptions = new PlanOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  /** Makes the command. */
  public ArlCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() {
    Advice advice = host.newAdvice();
    Designer designer = engine.designer(host);
    Planning planning = new Planning(host.catalogue(), designer);
    Optional<Plan> saved = Optional.ofNullable(planFile).map(this::saved);
    saved.ifPresent(plan -> planning.review(plan, advice));
    // A wrong shift is found before the long work.
    boolean unnamed = planFile == null && process.file() == null;
    change.of(saved.map(Plan::baseline).orElseGet(process::baseline), unnamed, 1);
    Plan plan =
        saved.orElseGet(
            () ->
                planning.plan(
                    process.resolved(host, planOptions.request(), advice),
                    process.size(),
                    planOptions.request(),
                    advice));
    Planning.noteWhatRunLengthsMean(plan.baseline(), advice);
    Scenario scenario = change.of(plan.baseline(), unnamed, plan.arl0().value());
    RunLength result = designer.runLength(plan, scenario);
    if (result.cutOff() > 0) {
      advice.warn(
          "%d of %d runs were given up before they signalled, so the ARL is only a lower bound."
              .formatted(result.cutOff(), result.runs()));
    }
    Optional<Estimate> overall = overPhaseOne(designer, plan, scenario);
    if (format.isJson()) {
      JsonObject json = RunLengthOutput.json(result, plan, scenario);
      overall.ifPresent(arl -> json.add("overPhaseOne", Json.estimate(arl)));
      host.print(json, advice);
    } else {
      PlanText.print(host.text(), plan, advice.notes());
      RunLengthOutput.print(host.text(), result, scenario);
      overall.ifPresent(arl -> RunLengthOutput.printOverPhaseOne(host.text(), arl));
    }
    host.warn(advice.warnings());
    return ExitCode.DONE;
  }

  /** A chart that reads the Phase I rows promises its rate over those rows, not for one set. */
  private Optional<Estimate> overPhaseOne(Designer designer, Plan plan, Scenario scenario) {
    boolean wanted =
        scenario.truth().isEmpty()
            && scenario.warmUp() == 0
            && plan.baseline().estimation().isPresent()
            && plan.charts().stream()
                .anyMatch(chart -> ChartChoice.of(host.catalogue(), chart).traits().needsRows());
    return wanted ? Optional.of(designer.overPhaseOne(plan, scenario.law())) : Optional.empty();
  }

  private Plan saved(Path file) {
    process.refuseBesidePlan();
    planOptions.refuseBesidePlan();
    return planOptions.simulating(PlanFile.read(file));
  }
}
