package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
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
  private static Unpacked product;

  @BeforeAll
  static void unpack() throws Exception {
    product = Unpacked.shared(folder);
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

  /** The labels alone would overfill the heap. A report holds a bounded part, and needs more. */
  @Test
  void memoryDoesNotGrowWithTheData() throws Exception {
    int rows = 800_000;
    try (Writer out = Files.newBufferedWriter(folder.resolve("long.csv"))) {
      out.write("subgroup,a,b\n");
      for (int row = 1; row <= rows; row++) {
        out.write("a long name for lot " + row + "," + row % 3 + ".5,9\n");
      }
    }
    String monitor = "monitor long.csv --baseline known.json --chart t2 --chart mewma";
    String text = inASmallHeap(monitor + " -o points.csv");
    assertTrue(text.contains(rows + " of " + rows + " samples signalled"), text);
    try (Stream<String> lines = Files.lines(folder.resolve("points.csv"))) {
      assertEquals(rows + 1, lines.count());
    }
    assertTrue(inASmallHeap(monitor + " --json").contains("lot " + rows + "\"],"));
  }

  /** Returns the lines that a command prints, each cut to its end. */
  private static String inASmallHeap(String command) throws Exception {
    Process process = product.start("-Xmx32m", (Object[]) command.split(" "));
    String ends;
    try (BufferedReader out = process.inputReader()) {
      ends =
          out.lines()
              .map(line -> line.substring(Math.max(0, line.length() - 200)))
              .collect(Collectors.joining("\n"));
    }
    assertEquals(0, process.waitFor(), ends);
    return ends;
  }
}
