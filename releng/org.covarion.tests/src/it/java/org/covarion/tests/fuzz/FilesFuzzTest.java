package org.covarion.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.api.internal.results.Dossier;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.io.BaselineFile;
import org.covarion.io.PlanFile;
import org.covarion.io.internal.documents.BaselineJson;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.messages.Message;
import org.covarion.runtime.Artifact;
import org.covarion.runtime.internal.site.Approval;
import org.covarion.service.kafka.internal.FleetSettings;
import org.covarion.service.mqtt.internal.MqttSettings;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.Site;
import org.covarion.tests.Product;
import org.covarion.tests.formats.Frozen;
import org.covarion.tests.formats.SavedState;
import org.covarion.validation.Checksums;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Planning;
import org.covarion.workflow.internal.host.Baselines;
import org.covarion.workflow.internal.host.DiskCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that Covarion keeps. Nothing that a spoilt file names is ever opened or contacted. */
class FilesFuzzTest {
  @TempDir Path folder;

  private static List<byte[]> frozen(String... names) {
    return Stream.of(names).map(Frozen::bytes).toList();
  }

  private Path file(String name, byte[] content) {
    return assertDoesNotThrow(() -> Files.write(folder.resolve(name), content));
  }

  private static void review(Plan plan) {
    Advice advice = new Advice();
    new Planning(Product.CATALOGUE, Use.DESIGNER).review(plan, advice);
    Use.assertSound(advice.warnings());
  }

  @Test
  void baselines() {
    new Campaign("baselines", 600)
        .run(
            frozen("known.json", "baseline.json", "filtered.json"),
            Mutator::json,
            (sound, input) -> {
              Baseline baseline = Baselines.read(file("baseline.json", input));
              Use.roundTrip(
                  baseline,
                  each -> Json.text(BaselineJson.toFile(each)),
                  text -> BaselineFile.read(file("again.json", Mutator.utf8(text))));
              LimitBasis basis =
                  baseline.estimation().isPresent() ? LimitBasis.ESTIMATED : LimitBasis.KNOWN;
              Plan plan =
                  Use.DESIGNER.design(
                      baseline, 4, List.of(Product.chart("t2")), Use.ROUGH.withBasis(basis));
              review(plan);
              Use.monitor(plan);
            });
  }

  @Test
  void plans() throws IOException {
    List<byte[]> plans = new ArrayList<>(Collections.nCopies(10, Frozen.bytes("plan.json")));
    SavedState.all().forEach(each -> plans.add(Mutator.utf8(each.plan().text())));
    new Campaign("plans", 2000)
        .run(
            plans,
            Mutator::json,
            (sound, input) -> {
              Plan plan = PlanVersion.read(file("plan.json", input)).plan();
              Use.roundTrip(
                  plan,
                  each -> Json.text(PlanJson.toFile(each)),
                  text -> PlanFile.parse(text, "again"));
              review(plan);
              Use.monitor(plan);
            });
  }

  @Test
  void sites() {
    Map<String, String> environment = Map.of("SECRET", "hush");
    byte[] rows = Mutator.utf8("lot|time|x1\n7|noon|1,25\n");
    new Campaign("sites", 1500)
        .run(
            frozen("site.json"),
            Mutator::json,
            (sound, input) -> {
              Site site = Site.read(file("site.json", input));
              MqttSettings.read(site, environment);
              FleetSettings.read(site, environment);
              // Building a request checks its address, and sends nothing.
              site.webhooks().forEach(each -> HttpRequest.newBuilder(each.url()).build());
              site.streams()
                  .forEach(
                      each ->
                          each.folder()
                              .ifPresent(inbox -> inbox.files().matches(Path.of("gauge 1.dat"))));
              Message.read(rows, "rows", site.streams().get(0).table().expecting(List.of("x1")));
            });
  }

  @Test
  void approvals() {
    new Campaign("approvals", 500)
        .run(
            frozen("approval.json"),
            Mutator::json,
            (sound, input) -> {
              Approval approval = Approval.read(file("approval.json", input));
              assertEquals(
                  approval.bundles().size(),
                  Approval.read(file("again.json", Mutator.utf8(approval.toJson())))
                      .bundles()
                      .size());
              Artifact unread =
                  new Artifact(new Origin("org.covarion.rules", "1.0.0"), Optional.empty());
              assertTrue(
                  approval.objectionTo(List.of(unread)).isPresent(), "it admits unknown bytes");
            });
  }

  /** A damaged line is not an error, but leaves its bundle without a checksum. */
  @Test
  void checksums() {
    new Campaign("checksums", 300)
        .runForgiving(
            frozen(Checksums.FILE),
            Mutator::text,
            (sound, input) -> {
              file(Checksums.FILE, input);
              assertTrue(
                  Checksums.of(folder).compare(List.of()).stream().noneMatch(Dossier.Bytes::passed),
                  "a bundle that is not there passes");
            });
  }

  /** A damaged entry is not an error, but is calibrated again. */
  @Test
  void theDesignCache() throws IOException {
    double[] limits = {12.5, Double.POSITIVE_INFINITY, -0.0, 1e-300};
    DiskCache cache = new DiskCache(folder);
    cache.get("key", limits::clone);
    String name = folder.toFile().list()[0];
    new Campaign("the design cache", 100)
        .runForgiving(
            List.of(Files.readAllBytes(folder.resolve(name))),
            Mutator::text,
            (sound, input) -> {
              file(name, input);
              assertArrayEquals(limits, cache.get("key", limits::clone));
            });
  }

  @Test
  void aLagThatCouldNotBeSimulatedIsRefused() {
    Path file =
        file(
            "lag.json",
            Mutator.utf8(Frozen.text("filtered.json").replace("-0.04884863678112805", "1e308")));
    String message = assertThrows(InputException.class, () -> BaselineFile.read(file)).getMessage();
    assertTrue(message.contains("prefilter.lags: the coefficient"), message);
  }

  @Test
  void aMethodThatIsNotWrittenAsOneIsRefusedWithItsPlace() {
    Map<String, String> places =
        Map.of("classical", "estimation.estimator", "var:order=1,form=full", "prefilter.method");
    places.forEach(
        (method, place) -> {
          Path file =
              file("method.json", Mutator.utf8(Frozen.text("filtered.json").replace(method, "")));
          String message =
              assertThrows(InputException.class, () -> BaselineFile.read(file)).getMessage();
          assertTrue(message.contains("method.json: " + place + ": '': no id"), message);
        });
  }

  @Test
  void aPlanFromAnEndlessPhaseOneIsReviewed() {
    String text =
        Frozen.text("plan.json").replace("\"degreesOfFreedom\": 42", "\"degreesOfFreedom\": 1e50");
    Plan plan = PlanFile.parse(text, "plan");
    assertEquals(1e50, plan.baseline().estimation().orElseThrow().degreesOfFreedom());
    review(plan);
  }

  @Test
  void subgroupsLargerThanAllOfPhaseOneAreRefused() {
    Path file =
        file(
            "size.json",
            Mutator.utf8(Frozen.text("filtered.json").replace("Size\": 4", "Size\": 1000000")));
    String message = assertThrows(InputException.class, () -> BaselineFile.read(file)).getMessage();
    assertTrue(
        message.endsWith("subgroupSize: it is 1000000; give a whole number in [1, 56]"), message);
  }
}
