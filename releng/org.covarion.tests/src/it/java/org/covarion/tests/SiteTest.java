package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.validation.Checksums;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The life of one site, step by step: it begins with the minimal product, outside the checkout. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher.")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SiteTest {
  private static final Path BUILT = Examples.ROOT.resolve("releng/org.covarion.repository/target");
  private static final Path REPOSITORY = BUILT.resolve("repository");

  @TempDir static Path folder;
  private static Unpacked site;
  private static Path example;

  @BeforeAll
  static void unpackAndBuildTheExample() throws IOException {
    assumeTrue(Files.isDirectory(REPOSITORY), "the repository has not been built");
    site = Unpacked.of("minimal", folder);
    example = folder.resolve("extension");
    Unpacked.finish(
        site.program("", "cp", "-R", Examples.ROOT.resolve("examples/extension"), example), 0);

    Unpacked.finish(
        site.program(
            "",
            System.getProperty("covarion.maven", "mvn"),
            "--batch-mode",
            "-f",
            example.resolve("pom.xml"),
            "package",
            "-Dtycho.localArtifacts=ignore",
            "-Dcovarion.repository=" + REPOSITORY.toUri()),
        0);
  }

  private static void assertHas(String output, String... parts) {
    for (String part : parts) {
      assertTrue(output.contains(part), "'" + part + "' is not in: " + output);
    }
  }

  /** It simulates for long enough to want the optimising compiler. */
  private static String validate(int exit, Object... args) {
    Object[] words = Stream.concat(Stream.of("validate"), Stream.of(args)).toArray();
    return Unpacked.finish(site.start("", words), exit);
  }

  private static Path plugin(String name) throws IOException {
    return Unpacked.only(site.home().resolve("plugins"), name + "_*.jar");
  }

  /** All the files of the product but the caches of Equinox, with their digests. */
  private static Map<Path, Optional<String>> contents() throws IOException {
    try (Stream<Path> files = Files.walk(site.home())) {
      return files
          .filter(Files::isRegularFile)
          .filter(
              file ->
                  !file.toString()
                      .matches(".*/(director|configuration/(classes|org\\.eclipse\\.osgi))/.*"))
          .collect(Collectors.toMap(file -> file, Fingerprint::ofFile));
    }
  }

  @Test
  @Order(1)
  void familiesComeFromAZipAndGoAgain() throws IOException {
    assertHas(
        site.run(
            0,
            "features",
            "install",
            "shewhart",
            "cusum",
            "--from",
            Unpacked.only(BUILT, "covarion-repository*.zip")),
        "cusum");
    site.run(0, "features", "remove", "cusum");
    assertHas(site.run(2, "design", "-p", 2, "--chart", "trace-cusum"), "features install cusum");
    assertFalse(Checksums.jarsOf(site.home()).toString().contains("cusum"));
  }

  /** The server has the metadata and the first family, but not the bundle of the second. */
  @Test
  @Order(2)
  void aFailedInstallChangesNothingAndAWholeOneComesFromAUrl() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Path file = REPOSITORY.resolve(exchange.getRequestURI().getPath().substring(1));
          boolean served =
              Files.isRegularFile(file) && !file.toString().contains("org.covarion.charts.ewma");
          boolean body = served && exchange.getRequestMethod().equals("GET");
          exchange.sendResponseHeaders(served ? 200 : 404, body ? Files.size(file) : -1);
          if (body) {
            Files.copy(file, exchange.getResponseBody());
          }
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
      Map<Path, Optional<String>> before = contents();
      assertHas(
          site.run(2, "features", "install", "cusum", "ewma", "--from", url),
          "org.covarion.charts.ewma",
          "nothing was changed");
      assertEquals(before, contents());
      site.run(0, "features", "install", "cusum", "--from", url);
    } finally {
      server.stop(0);
    }
  }

  @Test
  @Order(3)
  void theProductCanBeMovedAndValidated() throws IOException {
    site = new Unpacked(folder, Files.move(site.home(), folder.resolve("moved")));
    String output =
        validate(
            0,
            "--chart",
            "trace-cusum",
            "--chart",
            "t2",
            "--report",
            "dossier.html",
            "--approve",
            "approved.json");
    assertHas(output, "Validation passed", "no outside reference");
    assertHas(
        Files.readString(folder.resolve("dossier.html")),
        "trace-cusum",
        "No outside reference",
        Fingerprint.ofFile(plugin("org.covarion.charts.cusum")).orElseThrow(),
        System.getProperty("java.runtime.version"));
  }

  @Test
  @Order(4)
  void aThirdPartysFeatureGetsEverything() {
    site.run(
        0,
        "features",
        "install",
        "org.example.feature",
        "--from",
        example.resolve("site/target/repository"));
    site.run(
        0, "design", "-p", 2, "-n", 5, "--chart", "smoothed-trace:lambda=0.2", "--precision", 0.05);
    assertHas(
        site.run(
            0,
            "compare",
            "-p",
            2,
            "-n",
            5,
            "--chart",
            "trace",
            "--chart",
            "smoothed-trace",
            "--shift",
            "scale=1.5",
            "--precision",
            0.05),
        "1  smoothed-trace");
    assertHas(
        site.run(
            3,
            "monitor",
            Examples.NEW,
            "--reference",
            Examples.REFERENCE,
            "--chart",
            "smoothed-trace",
            "--precision",
            0.05,
            "--fail-on-signal"),
        "samples signalled");
  }

  @Test
  @Order(5)
  void anApprovalAdmitsOnlyWhatWasValidated() throws IOException {
    Path approval =
        Files.move(folder.resolve("approved.json"), site.home().resolve("approval.json"));
    assertHas(site.run(2, "list", "smoothed-trace"), "not in the approval");
    assertHas(
        validate(0, "--family", "example", "--approve", approval),
        "smoothed-trace",
        "1 outside reference");
    String offered = site.run(0, "list");
    assertHas(offered, "smoothed-trace", "trace-cusum", "Hotelling");
    assertFalse(offered.contains("lrt-increase"), offered);
  }

  @Test
  @Order(6)
  void plainJavaCallsTheSameJarsUnderTheSameApproval() {
    Object[] command = {
      "-cp",
      site.home().resolve("plugins") + "/*",
      Examples.ROOT.resolve("examples/plain-java/Watch.java"),
      Examples.REFERENCE,
      Examples.NEW,
      "trace-cusum"
    };
    assertHas(site.jdk("java", command), "Signal at L0380");
    command[command.length - 1] = "trace";
    assertHas(
        assertThrows(AssertionError.class, () -> site.jdk("java", command)).getMessage(),
        "not in the approval");
  }

  @Test
  @Order(7)
  void aChangedJarIsRefused() throws IOException {
    Files.writeString(folder.resolve("extra.txt"), "x");
    for (String bundle : List.of("org.covarion.charts.cusum", "org.covarion.math")) {
      byte[] bytes = Files.readAllBytes(plugin(bundle));
      site.jdk("jar", "--update", "--file", plugin(bundle), "extra.txt");
      String output = site.run(bundle.endsWith("math") ? 2 : 0, "list", "t2");
      assertHas(output, "refused", bundle + " has changed");
      if (bundle.endsWith("math")) {
        assertHas(validate(3, "--chart", "smoothed-trace"), "Bundle " + bundle, "changed");
      }
      Files.write(plugin(bundle), bytes);
    }
    Files.writeString(site.home().resolve("approval.json"), "{\"format\": 1}");
    assertHas(site.run(2, "list", "t2"), "not a whole approval");
    Files.delete(site.home().resolve("approval.json"));
  }

  @Test
  @Order(8)
  void aFeatureThatAnotherNeedsStays() {
    assertHas(site.run(2, "serve", "site.json"), "features install service");
    site.run(0, "features", "install", "service", "mqtt", "--from", REPOSITORY);
    assertHas(site.run(2, "features", "remove", "service"), "another installed feature needs it");
    site.run(0, "serve", "--help");
  }

  /** Its divisor is n, where its reference case has n − 1. */
  @Test
  @Order(9)
  void aWrongChartInASingleJarFailsValidation() throws IOException {
    Path source = example.resolve("chart/src/main/java/org/example/chart/SmoothedTrace.java");
    Files.writeString(
        source, Files.readString(source).replace("(sample.size() - 1)", "sample.size()"));
    Path jar = Unpacked.only(example.resolve("chart/target"), "org.example.chart*.jar");
    site.jdk(
        "javac", "-cp", REPOSITORY.resolve("plugins") + "/*", "-proc:none", "-d", "wrong", source);
    site.jdk("jar", "--update", "--file", jar, "-C", "wrong", ".");
    site.run(0, "features", "remove", "org.example.feature");
    site.run(0, "features", "install", jar);
    assertHas(
        validate(3, "--chart", "smoothed-trace", "--approve", "never.json"),
        "agrees with its reference",
        "Nothing was approved");
    assertFalse(Files.exists(folder.resolve("never.json")));
  }

  /** Every bundle must start, with only what the bundles import and Declarative Services. */
  @Test
  @Order(10)
  void theBundlesRunInAStockEquinox() throws IOException {
    Guest.context();
    Set<String> names =
        new TreeSet<>(
            List.of(
                "org.apache.felix.scr",
                "org.osgi.service.component",
                "org.osgi.util.function",
                "org.osgi.util.promise",
                "org.covarion.contract",
                "org.covarion.report",
                "org.covarion.validation"));
    Kind.ALL.forEach(
        kind ->
            Product.CATALOGUE
                .all(kind)
                .forEach(
                    each ->
                        Product.CATALOGUE
                            .installation()
                            .neededBy(each.origin())
                            .forEach(needed -> names.add(needed.origin().bundle()))));
    Path stock = Files.createDirectory(folder.resolve("stock"));
    StringJoiner bundles = new StringJoiner(",", "-Dosgi.bundles=", "");
    for (String name : names) {
      bundles.add(
          Files.copy(
                      Unpacked.only(REPOSITORY.resolve("plugins"), name + "_*.jar"),
                      stock.resolve(name + ".jar"))
                  .getFileName()
              + "@2:start");
    }
    bundles.add(
        Files.copy(
                    Unpacked.only(example.resolve("client/target"), "org.example.client*.jar"),
                    stock.resolve("client.jar"))
                .getFileName()
            + "@3:start");
    Path equinox = Files.copy(plugin("org.eclipse.osgi"), stock.resolve("equinox.jar"));
    Process process =
        site.program(
            "",
            Unpacked.tool("java"),
            bundles,
            "-Declipse.ignoreApp=true",
            "-jar",
            equinox,
            "-consoleLog");
    try (BufferedReader out = process.inputReader()) {
      // The client starts last, so any complaint would come before its line.
      assertEquals("T2 = 25.0, signal: true", out.readLine());
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }
}
