package org.covarion.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import org.covarion.api.Spec;
import org.covarion.api.model.PlannedChart;
import org.covarion.io.PlanFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbench feature, installed by the p2 director into an Eclipse that has only a window. */
class BareHostTest {
  private static final Path RELENG = Path.of(System.getProperty("covarion.root"), "releng");

  @TempDir Path folder;

  private static Path only(Path folder, String pattern) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, pattern)) {
      return files.iterator().next();
    }
  }

  private void launch(Path home, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-D" + Visitor.FOLDER + "=" + folder,
                "-jar",
                only(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar").toString(),
                "-consoleLog"));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), Files.readString(log));
      assertEquals(0, process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private void install(Path host, String module, String units)
      throws IOException, InterruptedException {
    launch(
        RELENG.resolve(
            "org.covarion.products/target/products/org.covarion.headless/linux/gtk/x86_64/covarion/director"),
        "-data",
        folder.resolve("director").toString(),
        "-repository",
        RELENG.resolve(module + "/target/repository").toUri().toString(),
        "-installIU",
        units,
        "-destination",
        host.toString(),
        "-bundlepool",
        host.toString(),
        "-profile",
        "DefaultProfile");
  }

  /** Adds the guest chart and the visitor. The pattern passes over the jar of sources. */
  private static void addThisBundle(Path bundles) throws IOException {
    Path file =
        only(RELENG.resolve("org.covarion.ui.tests/target"), "org.covarion.ui.tests-*[!s].jar");
    try (JarFile jar = new JarFile(file.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      Files.writeString(
          bundles,
          "org.covarion.ui.tests,%s,%s,4,false%n".formatted(version, file.toUri()),
          StandardOpenOption.APPEND);
    }
  }

  @Test
  void thePerspectiveOpensThereAndAThirdPartyChartHasAWorkingForm()
      throws IOException, InterruptedException {
    Path host = folder.resolve("host");
    Path bundles =
        host.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    install(host, "org.covarion.workbench", "org.covarion.bare");
    assertEquals(
        List.of("org.covarion.rcp"),
        Files.readAllLines(bundles).stream()
            .map(line -> line.split(",")[0])
            .filter(name -> name.startsWith("org.covarion.") && !name.contains(".wrapped."))
            .toList());

    install(host, "org.covarion.repository", "org.covarion.workbench.feature.feature.group");
    addThisBundle(bundles);
    launch(host, "-data", folder.resolve("workspace").toString());

    String log = Files.readString(folder.resolve("log.txt"));
    assertFalse(log.contains("!ENTRY"), log);
    List<String> catalogue = Files.readAllLines(folder.resolve("catalogue.txt"));
    assertTrue(catalogue.contains("guest adapted"), catalogue.toString());
    String form = Files.readString(folder.resolve("form.txt"));
    assertTrue(
        form.contains("Choose a number in [1, 10].") && form.contains("A factor on the statistic"),
        form);
    assertEquals(
        List.of(Spec.parse("guest:gain=2.5,tail=low")),
        PlanFile.read(folder.resolve("plan.json")).charts().stream()
            .map(PlannedChart::chart)
            .toList());
  }
}
