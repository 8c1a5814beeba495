package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Kind;
import org.covarion.runtime.Monitor;
import org.covarion.runtime.ProviderException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Bundles that come and go in a running Equinox. */
class BundlesTest {
  private static final String EWMA = "org.covarion.charts.ewma";
  private static final Baseline PLAIN = Baseline.standard(2);
  private static final Target ROUGH = Target.DEFAULT.withPrecision(0.1);

  private static List<Bundle> bundles(String prefix) {
    return Arrays.stream(Guest.context().getBundles())
        .filter(
            b -> b.getSymbolicName().startsWith(prefix) && !b.getSymbolicName().endsWith(".source"))
        .toList();
  }

  private static void stop(String prefix) {
    for (Bundle bundle : bundles(prefix)) {
      assertDoesNotThrow(() -> bundle.stop());
    }
  }

  private static Path withoutLots(Path table, Path folder) throws IOException {
    return Files.writeString(
        folder.resolve(table.getFileName()),
        Files.readString(table).replaceAll("(?m)^[^,\n]*,", ""));
  }

  private static boolean has(String id) {
    return Product.CATALOGUE.find(Kind.CHART, id).isPresent();
  }

  @AfterEach
  void bringBackTheFamilies() throws BundleException {
    for (Bundle bundle : bundles("org.covarion.charts.")) {
      bundle.start();
    }
  }

  @Test
  void aFamilyLeavesAndArrives() throws BundleException {
    stop(EWMA);
    assertEquals(List.of(false, true), List.of(has("mewmc"), has("t2")));
    Command.run("design -p 2 --chart mewmc").assertRefused("mewmc", "not installed");
    bringBackTheFamilies();
    assertEquals(0, Command.run("design -p 2 --chart mewmc --precision 0.1").exit());
  }

  @Test
  void aFamilyThatLeavesInMidRunStopsOnlyItsOwnChart() throws BundleException {
    Plan plan = Product.plan(PLAIN, 1, ROUGH, "t2", "mewmc");
    List<Subgroup> samples = Naive.samples(PLAIN, 3, 1, 1);
    List<Point> undisturbed = Product.monitor(plan, samples);
    Monitor monitor = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
    assertEquals(undisturbed.get(0), monitor.accept(samples.get(0)));
    Monitor.State state = monitor.save();

    stop(EWMA);
    List<List<Reading>> readings = monitor.accept(samples.get(1)).charts();
    assertEquals(List.of(undisturbed.get(1).charts().get(0), List.of(Reading.GAP)), readings);
    assertTrue(monitor.warnings().toString().contains(EWMA), monitor.warnings().toString());

    bringBackTheFamilies();
    Monitor resumed = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
    resumed.restore(state);
    assertEquals(undisturbed.get(1), resumed.accept(samples.get(1)));
  }

  @Test
  void aFamilyThatLeavesEndsItsSimulation() {
    Guest.context();
    Designer designer =
        new Designer(
            Product.CATALOGUE, new Resources(2, DesignCache.NONE, (task, fraction) -> stop(EWMA)));
    List<ChartChoice> charts = List.of(Product.chart("mewmc"));
    Exception fault =
        assertThrows(
            ProviderException.class, () -> designer.design(PLAIN, 1, charts, ROUGH.withArl0(1e9)));
    assertTrue(fault.getMessage().contains(EWMA), fault.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "shewhart, 5",
    "cusum, 5",
    "ewma, 1",
    "sparse, 1",
    "sparse, 5",
    "nonparametric, 1",
    "nonparametric, 5"
  })
  void aFamilyDoesTheMainJobAlone(String family, int n, @TempDir Path folder)
      throws BundleException, IOException {
    stop("org.covarion.charts.");
    bundles("org.covarion.charts." + family).get(0).start();
    Command run =
        Command.run(
            "monitor {} --reference {} --subgroup-size {} --arl0 100 --precision 0.1 --json",
            withoutLots(Examples.NEW, folder),
            withoutLots(Examples.REFERENCE, folder),
            n);
    assertFalse(run.json().getAsJsonArray("signals").isEmpty());
  }

  @Test
  void monitorWorksWithNoDiagnostics() throws BundleException {
    stop("org.covarion.diagnostics");
    try {
      JsonObject json =
          Command.run(
                  "monitor {} --reference {} --chart trace --json",
                  Examples.NEW,
                  Examples.REFERENCE)
              .json();
      assertFalse(json.getAsJsonArray("signals").isEmpty());
      assertTrue(!json.has("diagnosis") || json.get("diagnosis").isJsonNull());
      Command.run("diagnose {} --reference {}", Examples.NEW, Examples.REFERENCE)
          .assertRefused("install the diagnostics feature");
    } finally {
      bundles("org.covarion.diagnostics").get(0).start();
    }
  }

  @Test
  void theRuntimeWorksWithNoFamily() {
    stop("org.covarion.charts.");
    assertEquals("[]", Command.run("list --json").json().get("charts").toString());
    Command.run("design -p 2").assertRefused("install a family");
    assertEquals(0, Command.run("baseline {}", Examples.REFERENCE).exit());
    Guest.of(
            "lone",
            Traits.detecting(Change.MEAN).memoryless().preferred(1),
            memory -> (sample, out) -> out.put(0, sample.mean()[0]))
        .whileInstalled(
            () -> assertTrue(Command.run("design -p 2 --precision 0.1").out().contains("lone")));
  }

  @Test
  void aClashingIdIsRefusedNamingBothBundles() {
    Guest.of("mewmc", Traits.detecting(Change.MEAN), memory -> (sample, out) -> out.put(0, 1))
        .whileInstalled(
            () -> {
              assertEquals(EWMA, Product.CATALOGUE.get(Kind.CHART, "mewmc").origin().bundle());
              String warning = Command.run("list").err();
              assertTrue(warning.contains(EWMA) && warning.contains("org.covarion.tests"), warning);
            });
    assertEquals(List.of(), Product.CATALOGUE.problems());
  }

  @Test
  void aChartThatPutsOutNanStopsAndNamesItsBundle() {
    Guest.of(
            "frail",
            Traits.detecting(Change.MEAN).memoryless(),
            memory -> (sample, out) -> out.put(0, Math.sqrt(100 - sample.mean()[0])))
        .whileInstalled(
            () -> {
              Monitor monitor =
                  new Monitor(
                      Product.CATALOGUE,
                      Product.plan(PLAIN, 1, ROUGH, "frail", "t2"),
                      Product.DESIGNER,
                      false);
              Point point = monitor.accept(new Subgroup("far", new double[][] {{200, 0}}));
              assertEquals(List.of(false, true), List.of(point.signals(0), point.signals(1)));
              assertTrue(monitor.warnings().toString().contains("org.covarion.tests"));
            });
  }
}
