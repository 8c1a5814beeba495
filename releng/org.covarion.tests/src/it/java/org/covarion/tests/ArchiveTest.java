package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static Unpacked product;

  @BeforeAll
  static void unpack() throws Exception {
    product = Unpacked.of("headless", folder);
    Files.writeString(
        folder.resolve("known.json"),
        "{\"format\": 1, \"variables\": [\"a\", \"b\"], \"mean\": [0, 0], \"covariance\": [[1, 0],"
            + " [0, 1]]}");
  }

  @Test
  void runsTheMainJobAsTheTestsDo() throws Exception {
    String output =
        Unpacked.finish(
            product.start(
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
    String output = Unpacked.finish(product.start("", "baseline", "absent.csv"), 2);
    assertEquals(1, output.lines().count(), output);
  }

  @Test
  void standardInputIsScoredRowByRow() throws Exception {
    Process process =
        product.start("", "monitor", "-", "--baseline", "known.json", "--chart", "t2");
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
        Unpacked.finish(
            product.start(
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
