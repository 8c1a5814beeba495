package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The headless archive, unpacked outside the checkout and run as a process. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher.")
@Timeout(300)
class ArchiveTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path products = Examples.ROOT.resolve("releng/org.covarion.products/target/products");
    assumeTrue(Files.isDirectory(products), "the product has not been built");
    home = Files.createDirectory(folder.resolve("a folder with spaces"));
    try (Stream<Path> files = Files.list(products)) {
      Path archive =
          files
              .filter(file -> file.toString().matches(".*covarion-headless.*\\.tar\\.gz"))
              .findAny()
              .orElseThrow();
      assertEquals(
          0,
          new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", home.toString())
              .start()
              .waitFor());
    }
    Files.writeString(
        folder.resolve("known.json"),
        "{\"format\": 1, \"variables\": [\"a\", \"b\"], \"mean\": [0, 0], \"covariance\": [[1, 0],"
            + " [0, 1]]}");
  }

  private static Process start(String javaOptions, Object... args) {
    List<String> command = new ArrayList<>(List.of(home.resolve("covarion/covarion").toString()));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_OPTS",
                javaOptions,
                "COVARION_CACHE",
                "cache",
                "JAVA_HOME",
                System.getProperty("java.home")));
    return assertDoesNotThrow(builder::start);
  }

  private static String finish(Process process, int exit) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exit, process.waitFor(), output);
    return output;
  }

  @Test
  void runsTheMainJobAsTheTestsDo() throws Exception {
    String output =
        finish(
            start(
                "",
                "monitor",
                Examples.NEW,
                "--reference",
                Examples.REFERENCE,
                "--report",
                "report.html"),
            0);
    String inside =
        Command.run("monitor {} --reference {}", Examples.NEW, Examples.REFERENCE).out();
    assertTrue(output.contains(inside.substring(inside.indexOf("Limits for"))), output);
    assertTrue(Files.readString(folder.resolve("report.html")).contains("L0380"));
  }

  @Test
  void badInputGivesOneLineAndExitCodeTwo() throws Exception {
    String output = finish(start("", "baseline", "absent.csv"), 2);
    assertEquals(1, output.lines().count(), output);
  }

  @Test
  void severalCommandsCanStartAtOnce() throws Exception {
    for (Process process : Stream.generate(() -> start("", "list", "mewmc")).limit(4).toList()) {
      assertTrue(finish(process, 0).startsWith("mewmc"));
    }
  }

  @Test
  void standardInputIsScoredRowByRow() throws Exception {
    Process process = start("", "monitor", "-", "--baseline", "known.json", "--chart", "t2");
    try (Writer in = process.outputWriter();
        BufferedReader out = process.inputReader()) {
      in.append("lot,a,b\nL1,9,0\n").flush();
      assertTrue(out.lines().anyMatch(line -> line.startsWith("L1  SIGNAL")));
    }
    process.destroy();
  }

  /** The points of these rows would fill the heap many times over. */
  @Test
  void memoryDoesNotGrowWithTheData() throws Exception {
    try (Writer out = Files.newBufferedWriter(folder.resolve("long.csv"))) {
      out.write("a,b\n");
      for (int row = 0; row < 1_500_000; row++) {
        out.write(row % 3 + ".5,9\n");
      }
    }
    String output =
        finish(
            start(
                "-Xmx32m",
                "monitor",
                "long.csv",
                "--baseline",
                "known.json",
                "--chart",
                "t2",
                "--chart",
                "mewma",
                "-o",
                "points.csv"),
            0);
    assertTrue(output.contains("1500000 of 1500000 samples signalled"), output);
  }
}
