package org.covarion.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.cli.Cli;
import org.covarion.cli.Host;
import org.covarion.cli.Terminal;
import org.covarion.io.BaselineFile;
import org.covarion.io.PlanFile;
import org.covarion.runtime.Catalogue;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * The whole path in one running workbench. What it should come to is what the command line gives.
 */
class WorkbenchTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("covarion.root"), "examples");
  private static final Path REFERENCE = EXAMPLES.resolve("etch-reference.csv");
  private static final Path NEW = EXAMPLES.resolve("etch-new.csv");
  private static final String ROUGH = " --precision 0.1";
  private static final String RATE = "False alarm once in (samples, ARL0)";
  private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
  private static final ExecutorService UI_THREAD = Executors.newSingleThreadExecutor();
  private static Future<Object> application;
  private static User user;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.covarion.ui")
        .setValue("precision", "0.1");
    Platform.addLogListener(
        (status, bundle) ->
            ERRORS.addAll(status.matches(IStatus.ERROR) ? List.of(status) : List.of()));
    IApplication host =
        (IApplication)
            Platform.getExtensionRegistry()
                .getExtension("org.covarion.rcp.application")
                .getConfigurationElements()[0]
                .createExecutableExtension("run");
    IApplicationContext context =
        (IApplicationContext)
            Proxy.newProxyInstance(
                WorkbenchTest.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, arguments) ->
                    Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]));
    application = UI_THREAD.submit(() -> host.start(context));
    while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
      assertThrows(TimeoutException.class, () -> application.get(50, TimeUnit.MILLISECONDS));
    }
    user = new User();
    user.openPerspective();
  }

  @AfterEach
  void closeTheStudies() {
    user.act(() -> User.page().closeAllEditors(false));
    user.onPage(() -> User.page().showView("org.covarion.ui.diagnosis"));
    List<IStatus> logged = List.copyOf(ERRORS);
    ERRORS.clear();
    assertEquals(List.of(), logged);
  }

  @AfterAll
  static void quit() throws Exception {
    user.quit();
    assertEquals(IApplication.EXIT_OK, application.get(1, TimeUnit.MINUTES));
    UI_THREAD.shutdown();
  }

  /**
   * Runs the command line with no cache, and returns its output. Each {} stands for the next value.
   */
  private static String cli(String words, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    String[] arguments =
        Stream.of((words + " --no-cache").split(" "))
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new);
    BundleContext context = FrameworkUtil.getBundle(Catalogue.class).getBundleContext();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(out),
            new PrintWriter(err),
            Map.of(),
            false);
    assertEquals(
        0,
        Cli.run(
            new Host(
                context.getService(context.getServiceReference(Catalogue.class)), "test", terminal),
            Map.of(),
            arguments),
        err::toString);
    return out.toString();
  }

  /**
   * Has the workbench and the command line each write a file, and returns it if they are the same.
   */
  private Path same(String command, String words, Object... values) throws IOException {
    Path ours = folder.resolve(command + (command.equals("table") ? ".csv" : ".json"));
    Path theirs = folder.resolve("theirs");
    user.command(command, ours);
    cli(words + " -o {}", Stream.concat(Stream.of(values), Stream.of(theirs)).toArray());
    assertEquals(Files.readString(theirs), Files.readString(ours));
    return ours;
  }

  private static void sees(String part) {
    String words = user.reads();
    assertTrue(words.contains(part), () -> "'" + part + "' is not in:\n" + words);
  }

  private static void undo() {
    user.command("org.eclipse.ui.edit.undo", Map.of());
  }

  private Path tracePlan() {
    cli("baseline {} -o {}", REFERENCE, folder.resolve("line.json"));
    cli(
        "design --baseline {} --chart trace --limits known -o {}",
        folder.resolve("line.json"),
        folder.resolve("trace.json"));
    return folder.resolve("trace.json");
  }

  @Test
  void theWholePathGivesTheFilesOfTheCommandLine() throws IOException {
    user.command("open", REFERENCE);
    sees("50 samples: 2 variables, in subgroups of 5");
    assertEquals(Files.readAllLines(REFERENCE).get(1).split(",")[2], user.column("etch_cd").get(0));

    user.press("Next");
    user.drag(0.4, 0.4);
    sees("rests on 49 samples, with 1 left out");
    user.tab("Left out");
    Path baseline =
        same("baseline", "baseline {} --exclude {}", REFERENCE, user.column("Sample").get(0));

    user.press("Next");
    user.type(RATE, "100");
    user.tick("mewmc");
    user.tick("mewms");
    user.type("lambda", "0.2");
    Path plan =
        same(
            "plan",
            "design --baseline {} --chart t2 --chart mewms:lambda=0.2 --arl0 100" + ROUGH,
            baseline);

    user.command("monitor", NEW);
    same("table", "monitor {} --plan {}", NEW, plan);
    JsonObject run =
        JsonParser.parseString(cli("monitor {} --plan {} --json", NEW, plan)).getAsJsonObject();
    assertEquals(
        run.getAsJsonArray("signals").asList().stream().map(JsonElement::getAsString).toList(),
        user.column("Sample"));
    sees("Began at " + run.getAsJsonObject("diagnosis").get("label").getAsString());
    assertEquals("SD of etch_cd", user.column("What moved").get(0));
    user.selectRow("Signal", 3);
    sees("(sample " + user.column("Sample").get(3) + ") signals");
    user.command("report", folder.resolve("report.html"));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("etch-new.csv"));

    user.press("Next");
    user.press("Only the charts of the plan");
    user.press("Compare");
    assertEquals(Set.of("t2", "mewms:lambda=0.2"), Set.copyOf(user.column("Chart")));
    same(
        "table",
        "compare --baseline {} --chart t2 --chart mewms:lambda=0.2 --arl0 100" + ROUGH,
        baseline);
  }

  @Test
  void theDefaultsAreThoseOfTheCommandLineOnRealData() throws IOException {
    Path data = Path.of(System.getProperty("covarion.shared"), "data");
    assumeTrue(Files.isDirectory(data), "it needs the shared data");
    user.command("open", data.resolve("carbon1.csv"));
    user.command("monitor", data.resolve("carbon2.csv"));
    same(
        "table",
        "monitor {} --reference {}" + ROUGH,
        data.resolve("carbon2.csv"),
        data.resolve("carbon1.csv"));
  }

  @Test
  void theExampleFindsTheChangeThatWasPutInIt() {
    user.command("org.covarion.ui.start", Map.of());
    user.press("Try the example");
    user.tab("Monitor");
    sees("The spread of etch_cd rose");
    assertFalse(user.isDirty());
  }

  @Test
  void columnsAndSubgroupsCanBeChosen() throws IOException {
    user.command("open", REFERENCE);
    user.tick("develop_cd");
    user.type("Rows per sample", "10");
    user.choose("Label", "subgroup");
    sees("25 samples: 1 variable, in subgroups of 10");
    same(
        "baseline",
        "baseline {} --columns etch_cd --subgroup-size 10 --label subgroup --prefilter auto",
        REFERENCE);
  }

  @Test
  void aPlanOpensUnchangedAndSavesWithUndo() throws IOException {
    Path plan = tracePlan();
    String original = Files.readString(plan);
    user.command("open", plan);
    user.type(RATE, "50");
    assertTrue(user.isDirty());
    undo();
    assertEquals(List.of(false, "370"), List.of(user.isDirty(), user.field(RATE)));
    user.command("org.eclipse.ui.edit.redo", Map.of());
    user.command("org.eclipse.ui.file.save", Map.of());
    assertEquals(
        List.of(false, 50.0), List.of(user.isDirty(), PlanFile.read(plan).target().arl0()));
    undo();
    user.command("org.eclipse.ui.file.save", Map.of());
    assertEquals(original, Files.readString(plan));
  }

  @Test
  void aSavedBaselineKeepsWhatItLeftOutAndAZoomedClickFindsItsSample() throws IOException {
    Path baseline = folder.resolve("line.json");
    cli("baseline {} --exclude 40 -o {}", REFERENCE, baseline);
    user.command("open", baseline);
    user.drag(0, 0.3);
    user.drag(0.75, 0.75);
    user.command("org.eclipse.ui.file.save", Map.of());
    Baseline saved = BaselineFile.read(baseline);
    List<Estimation.Exclusion> excluded = saved.estimation().orElseThrow().excluded();
    assertEquals("L0340", excluded.get(1).label());
    assertTrue(excluded.get(0).sample() <= 15, excluded.toString());
    cli("baseline {} --exclude {} -o {}", REFERENCE, excluded.get(0).sample() + ",40", baseline);
    assertArrayEquals(BaselineFile.read(baseline).covariance(), saved.covariance());
  }

  @Test
  void aFileIsFollowedAsItGrows() throws IOException {
    Path plan = tracePlan();
    String text = Files.readString(NEW);
    int cut = text.indexOf("L0361") + "L0361,0.".length();
    Path growing =
        Files.writeString(folder.resolve("growing.csv"), text.substring(0, text.indexOf("L0356")));
    user.command("open", plan);
    user.command("monitor", growing);
    user.hastily(() -> user.press("Follow the file"));
    Files.writeString(
        growing, text.substring(text.indexOf("L0356"), cut), StandardOpenOption.APPEND);
    user.awaitText(" 9 samples");
    Files.writeString(growing, text.substring(cut), StandardOpenOption.APPEND);
    user.awaitText("of 39 samples signalled");
    List<String> live = user.column("Signal");
    user.press("Follow the file");
    assertEquals(live, user.column("Signal").subList(0, live.size()));
    same("table", "monitor {} --plan {}", NEW, plan);
  }

  @Test
  void errorsAppearBesideTheirCause() throws IOException {
    Path data = Files.copy(REFERENCE, folder.resolve("data.csv"));
    user.command("open", data);
    user.type("Rows per sample", "0");
    sees("Choose a whole number in [1, 1000000].");
    assertFalse(user.isDirty());
    user.command("baseline", data);
    sees("write to another name");
    assertEquals(Files.readString(REFERENCE), Files.readString(data));

    user.command("open", tracePlan());
    user.command(
        "monitor", Files.writeString(folder.resolve("other.csv"), "develop_cd,depth\n0.8,3\n"));
    sees("other.csv, line 1: there is no column for the baseline's");
  }

  @Test
  void longWorkCanBeCancelled() {
    user.command("open", tracePlan());
    user.unfold("advanced options");
    user.type("Precision of simulation", "0.0005");
    user.hastily(() -> user.tick("mewmc"));
    user.press("Cancel");
    sees("Finding the limits was cancelled.");
    undo();
    sees("a false alarm comes once in");
  }

  @Test
  void theCatalogueFollowsBundles() throws BundleException {
    Predicate<String> mewmc = line -> line.startsWith("mewmc ");
    Bundle ewma = Platform.getBundle("org.covarion.charts.ewma");
    assertTrue(user.catalogue().stream().anyMatch(mewmc));
    sees("This site enforces no approval");
    ewma.stop();
    try {
      user.await("mewmc to leave", () -> user.catalogue().stream().noneMatch(mewmc));
    } finally {
      ewma.start();
    }
    user.await("mewmc to come back", () -> user.catalogue().stream().anyMatch(mewmc));
  }
}
