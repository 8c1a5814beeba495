package org.covarion.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.api.internal.results.Dossier;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.io.BaselineFile;
import org.covarion.io.PlanFile;
import org.covarion.io.internal.documents.BaselineJson;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.messages.Item;
import org.covarion.io.internal.messages.Message;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.Artifact;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.site.Approval;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.kafka.internal.FleetSettings;
import org.covarion.service.mqtt.internal.MqttSettings;
import org.covarion.service.site.PlanVersion;
import org.covarion.service.site.Quotas;
import org.covarion.service.site.Site;
import org.covarion.service.site.StreamSpec;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.fuzz.Mutator;
import org.covarion.validation.Checksums;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Planning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that earlier releases wrote, or documented, open whole. */
class FrozenFilesTest {
  private static final Map<String, String> SECRET = Map.of("SECRET", "hush");
  private static final String SHEWHART = "org.covarion.charts.shewhart";

  @TempDir Path folder;

  /** Checks that what was read and written again has all that the file had. It may have more. */
  private static void assertNothingLost(String file, JsonElement written) {
    assertWithin(JsonParser.parseString(Frozen.text(file)), written, file);
  }

  private static void assertWithin(JsonElement part, JsonElement whole, String place) {
    assertNotNull(whole, place);
    if (part instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (name, value) ->
                  assertWithin(value, whole.getAsJsonObject().get(name), place + "." + name));
    } else if (part instanceof JsonArray array) {
      assertEquals(array.size(), whole.getAsJsonArray().size(), place);
      IntStream.range(0, array.size())
          .forEach(k -> assertWithin(array.get(k), whole.getAsJsonArray().get(k), place));
    } else {
      assertEquals(part, whole, place);
    }
  }

  private static Baseline baseline(String file) {
    Baseline baseline = BaselineFile.read(Frozen.FOLDER.resolve(file));
    assertNothingLost(file, BaselineJson.toFile(baseline));
    return baseline;
  }

  @Test
  void aTypedBaseline() {
    Baseline known = baseline("known.json");
    assertArrayEquals(new double[] {20, 17, 14}, known.mean());
    assertEquals(0.6, known.correlation(1, 2), 1e-15);
    assertTrue(known.estimation().isEmpty());
  }

  @Test
  void aFittedBaselineIsThePooledFitToTheRowsThatItKeeps() {
    Baseline fitted = baseline("baseline.json");
    List<Subgroup> lots = new ArrayList<>(Frozen.samples(0, 15, 4, 3));
    lots.set(2, new Subgroup("3", new double[0][]));
    assertArrayEquals(
        lots.stream().map(Subgroup::rows).toArray(),
        fitted.samples().stream().map(Subgroup::rows).toArray());
    Estimation.Exclusion third = new Estimation.Exclusion(3, "L3", "excluded by the user");
    assertEquals(
        new Estimation("classical", 14, 56, 42, 4, List.of(third)),
        fitted.estimation().orElseThrow());
    lots.remove(2);
    RealMatrix scatter =
        lots.stream()
            .map(lot -> Naive.scatter(Naive.errors(lot, fitted)))
            .reduce(RealMatrix::add)
            .orElseThrow();
    assertEquals(
        0, scatter.scalarMultiply(1.0 / 42).subtract(Naive.covariance(fitted)).getNorm(), 1e-12);
  }

  @Test
  void aBaselineBehindAPrefilter() {
    Prefilter prefilter = baseline("filtered.json").prefilter().orElseThrow();
    assertEquals("var:order=1,form=full", prefilter.spec().toString());
    assertEquals(0.8641844292001684, prefilter.lags()[0][2][0]);
  }

  @Test
  void aPlanRunsThoughItsBundlesHaveOtherVersions() {
    Plan plan = PlanFile.read(Frozen.FOLDER.resolve("plan.json"));
    assertNothingLost("plan.json", PlanJson.toFile(plan));
    assertEquals(
        new Target(30, LimitBasis.BOOTSTRAP, OptionalDouble.of(0.8), 0.2, 7), plan.target());
    assertEquals("runs:r=2,s=3,share=0.5", plan.charts().get(0).rule().orElseThrow().toString());
    Advice advice = new Advice();
    new Planning(Product.CATALOGUE, Product.DESIGNER).review(plan, advice);
    assertTrue(
        advice.warnings().get(0).startsWith("t2 was designed with"), advice.warnings().get(0));
    List<Subgroup> lots = Frozen.samples(40, 50, 4, 3);
    List<Point> points = Product.monitor(plan, lots);
    for (int i = 0; i < lots.size(); i++) {
      double t2 =
          4 * Math.pow(Naive.mean(Naive.whitened(lots.get(i), plan.baseline())).getNorm(), 2);
      Reading reading = points.get(i).charts().get(0).get(0);
      Expect.close(t2, reading.statistic(), 1e-10, "T²");
      assertEquals(12.423703073186482, reading.upper());
    }
    assertTrue(points.get(9).signals(1), "The spread has been 2.5 times as large for ten lots");
  }

  @Test
  void aSite() {
    Site site = Site.read(Frozen.FOLDER.resolve("site.json"));
    Path base = site.file().toAbsolutePath().normalize().getParent();
    assertEquals(base.resolve("data/store"), site.store());
    assertEquals("127.0.0.1:8641", site.listen().getAuthority());
    assertEquals(new Quotas(4096, 8, 1 << 20), site.quotas());
    assertEquals(
        List.of(
            new Site.Webhook(
                "mes", URI.create("https://mes.invalid/alarms"), Optional.of("SECRET")),
            new Site.Webhook("2", URI.create("http://log.invalid/"), Optional.empty())),
        site.webhooks());
    StreamSpec a = site.streams().get(0);
    assertFalse(a.closesWhenFull());
    TableOptions table = a.table().expecting(List.of("x1"));
    byte[] rows = "lot|time|x1\nč7|noon|1,250\n".getBytes(Charset.forName("windows-1250"));
    Item item = Message.read(rows, "rows", table).items().get(0);
    assertEquals(
        List.of("č7", "noon", 1.25), List.of(item.subgroup(), item.label(), item.values()[0]));
    byte[] gap = "{\"lot\": 1, \"x1\": null}".getBytes(StandardCharsets.UTF_8);
    assertThrows(InputException.class, () -> Message.read(gap, "rows", table));
    StreamSpec b = site.streams().get(1);
    StreamSpec.Folder inbox = b.folder().orElseThrow();
    assertEquals(
        List.of(base.resolve("plans/b.json"), 4, base.resolve("inbox"), Duration.ofMillis(2500)),
        List.of(b.planFile(), b.subgroupSize(), inbox.path(), inbox.settle()));
    assertTrue(inbox.files().matches(Path.of("g.dat")) && !inbox.files().matches(Path.of("g.csv")));
  }

  @Test
  void theBrokersOfASite() {
    Site site = Site.read(Frozen.FOLDER.resolve("site.json"));
    MqttSettings mqtt = MqttSettings.read(site, SECRET);
    assertEquals(Map.of("line/a", "a", "spc/b/rows", "b"), mqtt.streams());
    assertEquals(
        List.of("ssl://broker.invalid:8883", "line1", "covarion", "hush", "spc/a/alarms"),
        List.of(
            mqtt.broker(),
            mqtt.clientId().orElseThrow(),
            mqtt.username().orElseThrow(),
            new String(mqtt.password().orElseThrow()),
            mqtt.alarmTopic("a")));
    FleetSettings kafka = FleetSettings.read(site, SECRET);
    assertEquals(
        List.of("in", "out", "bad"), List.of(kafka.rows(), kafka.alarms(), kafka.rejected()));
    assertEquals(
        List.of("kafka.invalid:9092", "spc", "1", "hush"),
        Stream.of("bootstrap.servers", "application.id", "num.standby.replicas", "ssl.key.password")
            .map(kafka.properties()::get)
            .toList());
  }

  @Test
  void anApprovalNamesAMethodOfEachKind() {
    Approval approval = Approval.read(Frozen.FOLDER.resolve("approval.json"));
    assertNothingLost("approval.json", JsonParser.parseString(approval.toJson()));
    assertEquals(
        new Approval.Bytes(SHEWHART, "1.0.0", Fingerprint.of(SHEWHART)), approval.bundles().get(0));
    assertEquals(6, approval.methods().size());
    for (Approval.Method method : approval.methods()) {
      assertTrue(
          Kind.ALL.stream()
              .anyMatch(
                  kind ->
                      kind.noun().equals(method.kind())
                          && Product.CATALOGUE.find(kind, method.id()).isPresent()),
          method.toString());
    }
  }

  @Test
  void theChecksumsOfAProduct() throws IOException {
    Files.write(folder.resolve(Checksums.FILE), Frozen.bytes(Checksums.FILE));
    Files.writeString(
        Files.createDirectory(folder.resolve("plugins")).resolve(SHEWHART + "_1.0.0.jar"),
        SHEWHART);
    assertEquals(
        List.of("unchanged", "missing", "missing", "missing"),
        Checksums.of(folder).compare(List.of()).stream().map(Dossier.Bytes::verdict).toList());
  }

  @Test
  void aFleetGoesOnAsAnUninterruptedOneDoes() {
    InMemoryFleet whole = new InMemoryFleet();
    whole.take("monday", 0, 170);
    whole.alarms.clear();
    InMemoryFleet frozen = InMemoryFleet.frozen();
    frozen.take("monday", 0, 80);
    assertEquals(List.of(), frozen.rejected);
    frozen.take("monday", 0, 81);
    assertEquals(List.of("its key has been used for other rows"), frozen.rejected);
    List<List<String>> alarms = new ArrayList<>();
    for (InMemoryFleet fleet : List.of(whole, frozen)) {
      fleet.take("wednesday", 170, 200);
      assertEquals(List.of(), fleet.log);
      alarms.add(
          fleet.alarms.stream()
              .map(
                  each ->
                      each.get("sample")
                          + " "
                          + each.get("stage")
                          + each.getAsJsonObject("diagnosis").get("summary"))
              .toList());
    }
    assertFalse(alarms.get(0).isEmpty());
    assertEquals(alarms.get(0), alarms.get(1));
    assertEquals("3", new String(frozen.get("a/keys/"), StandardCharsets.UTF_8));
  }

  static Stream<Arguments> readers() {
    Map<String, Function<Path, Object>> readers =
        Map.of(
            "baseline.json",
            BaselineFile::read,
            "plan.json",
            PlanFile::read,
            "site.json",
            Site::read,
            "approval.json",
            Approval::read);
    return readers.entrySet().stream().map(each -> Arguments.of(each.getKey(), each.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("readers")
  void aNewerFormatIsRefusedAsSuchWhateverItsMembersHaveBecome(
      String name, Function<Path, Object> reader) throws IOException {
    JsonObject json = JsonParser.parseString(Frozen.text(name)).getAsJsonObject();
    List.copyOf(json.keySet()).forEach(member -> json.addProperty(member, 2));
    Path file = Files.writeString(folder.resolve(name), json.toString());
    String message = assertThrows(InputException.class, () -> reader.apply(file)).getMessage();
    assertTrue(message.endsWith("use a newer Covarion"), message);
  }

  @Test
  void aPlanIsKnownByItsOwnTextAndKeepsMembersThatAreUnknown() throws IOException {
    String noted = Frozen.text("store/first.json").replaceFirst("\\{", "{\"note\": 2.50,");
    PlanVersion plan = PlanVersion.read(Files.writeString(folder.resolve("plan.json"), noted));
    assertTrue(plan.text().startsWith("{\"note\":2.50,\"format\":1,"), plan.text());
    Path spaced = Files.writeString(folder.resolve("spaced.json"), noted.replace("\n", "\r\n\t"));
    assertEquals(plan.digest(), PlanVersion.read(spaced).digest());
  }

  @Test
  void anApprovalSaysWhichUpgradeEndedIt() throws IOException {
    Approval approval = Approval.read(Frozen.FOLDER.resolve("approval.json"));
    Path jar = Files.writeString(folder.resolve("bundle.jar"), SHEWHART);
    assertEquals(
        Optional.empty(),
        approval.objectionTo(
            List.of(new Artifact(new Origin(SHEWHART, "1.0.0"), Optional.of(jar)))));
    Path newer = Files.writeString(folder.resolve("newer.jar"), "other bytes");
    assertEquals(
        Optional.of(SHEWHART + " has changed since it was approved, from version 1.0.0 to 1.1.0"),
        approval.objectionTo(
            List.of(new Artifact(new Origin(SHEWHART, "1.1.0"), Optional.of(newer)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/state/", "a/sample/42"})
  void packedBytesOfANewerFormatAreRefusedAsSuch(String entry) {
    InMemoryFleet fleet = InMemoryFleet.frozen();
    fleet.put(entry, Mutator.sealed(new byte[] {0, 0, 0, 2, 7}));
    String message =
        assertThrows(InputException.class, () -> fleet.take("wednesday", 170, 200)).getMessage();
    assertTrue(
        message.endsWith("its format is 2, and this release reads 1; use a newer Covarion"),
        message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Freedom\": 42 | Freedom\": 1e160 | baseline.estimation.degreesOfFreedom: it is 1e160",
        "0.0793 | 0.0794 | charts[2]: its simulated constants",
        "\"lambda\": 0.1 | \"lambda\": 0.2 | charts[2]: its simulated constants",
        "\"x1\" | \"\\ud800\" | baseline.variables[1]: it has an escape for half a character"
      })
  void anEditThatWouldMisleadIsRefused(String sound, String edited, String error) {
    String text = Frozen.text("plan.json").replace(sound, edited);
    String message =
        assertThrows(InputException.class, () -> PlanFile.parse(text, "plan")).getMessage();
    assertTrue(message.contains(error), message);
  }
}
