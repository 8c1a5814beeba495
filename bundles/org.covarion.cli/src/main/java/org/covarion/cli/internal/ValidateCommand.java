package org.covarion.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.internal.results.Dossier;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Host;
import org.covarion.cli.internal.options.EngineOptions;
import org.covarion.cli.internal.options.FormatOptions;
import org.covarion.cli.internal.output.DossierText;
import org.covarion.contract.Contract;
import org.covarion.io.internal.documents.DossierJson;
import org.covarion.io.internal.files.Outputs;
import org.covarion.report.internal.host.ValidationReport;
import org.covarion.runtime.internal.site.Approval;
import org.covarion.validation.Scope;
import org.covarion.validation.Validation;
import org.covarion.workflow.Advice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Qualifies the installation. */
@Command(
    name = "validate",
    customSynopsis =
        "covarion validate [--chart CHART] [--family FAMILY] [--report F.html] [--approve F]",
    description =
        "Check the installed bundles against their checksums, and try each method against its reference cases and the contract suite. Exit 3 if anything fails.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covarion validate --chart t2 --chart mewmc --report dossier.html",
      "  covarion validate --family cusum --approve /opt/covarion/approval.json"
    })
public final class ValidateCommand implements Callable<Integer> {
  private final Host host;

  @Option(
      names = "--chart",
      paramLabel = "CHART",
      description =
          "A chart to try, repeatable (default: every chart and rule, which takes minutes).")
  private List<String> charts = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description = "A family of charts to try, or the rules; repeatable.")
  private List<String> families = new ArrayList<>();

  @Option(
      names = "--thorough",
      description = "Simulate at an ARL0 of 370 to 1%%, in place of 100 to 2%%.")
  private boolean thorough;

  @Option(names = "--report", paramLabel = "F.html", description = "Write the dossier.")
  private @Nullable Path report;

  @Option(
      names = "--approve",
      paramLabel = "F",
      description =
          "If all passes, add what was tried to this approval file. It is enforced as approval.json in the product's folder, or by COVARION_APPROVAL.")
  private @Nullable Path approval;

  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  /** Makes the command. */
  public ValidateCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    Validation validation =
        new Validation(
            host.catalogue(),
            engine.resources(host),
            thorough ? Contract.THOROUGH : Contract.QUICK);
    Optional<Approval> earlier =
        Optional.ofNullable(approval).filter(Files::exists).map(Approval::read);
    Dossier dossier;
    // The dossier is kept whatever it says, and the approval only if that passed.
    try (Outputs pages = new Outputs(approval);
        Outputs approvals = new Outputs()) {
      Optional<Writer> page = pages.open(report);
      Optional<Writer> file = approvals.open(approval);
      dossier = validation.run(new Scope(charts, families));
      if (page.isPresent()) {
        ValidationReport.write(dossier, page.get(), host.version());
      }
      pages.commit();
      if (file.isPresent() && dossier.passed()) {
        file.get().write(validation.approve(dossier, earlier).toJson());
        approvals.commit();
      }
    }
    if (format.isJson()) {
      host.print(DossierJson.of(dossier), new Advice());
    } else {
      DossierText.print(host.text(), dossier);
      format.announce(host, "Dossier", report);
      if (approval != null) {
        host.text().line(dossier.passed() ? "Approval: " + approval : "Nothing was approved.");
      }
    }
    return dossier.passed() ? ExitCode.DONE : ExitCode.SIGNAL;
  }
}
