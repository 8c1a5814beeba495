package org.covarion.service.internal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covarion.api.InputException;
import org.covarion.cli.ExitCode;
import org.covarion.cli.Extension;
import org.covarion.cli.Host;
import org.covarion.service.internal.store.AuditTrail;
import org.covarion.service.internal.store.Database;
import org.covarion.service.site.Site;
import org.covarion.workflow.Advice;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds {@code covarion audit}. */
@Component(service = Extension.class, property = Extension.NAME + "=audit")
public final class AuditCommand implements Extension {
  @Override
  public Callable<Integer> command(Host host) {
    return new Audit(host);
  }

  @Command(
      name = "audit",
      description =
          "Verify the audit trail of a service, running or not. Exit with 3 if it is broken.",
      footerHeading = "%nExamples:%n",
      footer = {"  covarion audit site.json", "  covarion audit site.json --entries > trail.tsv"})
  private static final class Audit implements Callable<Integer> {
    private final Host host;

    @Parameters(paramLabel = "SITE.json", description = "The site file, or the folder of a store.")
    private Path file = Path.of("site.json");

    @Option(
        names = "--head",
        paramLabel = "HASH",
        description = "A head noted earlier, which the trail must still lead through.")
    private @Nullable String noted;

    @Option(names = "--entries", description = "Print the number, hash and text of each entry.")
    private boolean entries;

    @Option(names = "--json", description = "Print the verdict as JSON.")
    private boolean json;

    private boolean passedNoted;

    Audit(Host host) {
      this.host = host;
    }

    @Override
    public Integer call() {
      if (entries && json) {
        throw new InputException("--entries", "--json has standard output too", "choose one");
      }
      Path store = Files.isDirectory(file) ? file : Site.read(file).store();
      AuditTrail.Verdict verdict =
          Database.inspect(store, sql -> AuditTrail.verify(sql, this::see));
      Optional<String> fault =
          verdict
              .fault()
              .or(
                  () ->
                      Optional.ofNullable(noted)
                          .filter(hash -> !passedNoted)
                          .map(hash -> "no entry has the hash " + hash));
      AuditTrail.Link head = verdict.head();
      if (json) {
        JsonObject document = new JsonObject();
        document.addProperty("intact", fault.isEmpty());
        document.addProperty("entries", head.number());
        document.addProperty("head", head.hash());
        document.addProperty("fault", fault.orElse(null));
        host.print(document, new Advice());
      } else if (fault.isPresent()) {
        host.error("the audit trail is broken: " + fault.orElseThrow());
      } else if (!entries) {
        host.text().line("The audit trail is intact, up to entry " + head.number() + ".");
        host.text().line("Head: " + head.hash());
      }
      return fault.isPresent() ? ExitCode.SIGNAL : ExitCode.DONE;
    }

    private void see(AuditTrail.Link link) {
      passedNoted |= link.hash().equalsIgnoreCase(noted);
      if (entries) {
        host.terminal()
            .out()
            .print(link.number() + "\t" + link.hash() + "\t" + link.entry() + "\n");
      }
    }
  }
}
