package org.covarion.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.covarion.cli.Cli;
import org.covarion.cli.Host;

/**
 * The main job on a small simulated table. A launcher asks for it once, while Java records which
 * classes are loaded, so that later commands find them ready.
 */
final class Rehearsal {
  /** The system property that asks for it. */
  static final String WANTED = "covarion.rehearse";

  private static final int ROWS = 40;

  private Rehearsal() {}

  /** Its outcome does not matter: a product with no charts loads what it can. */
  static void run(Host host) throws IOException {
    Path folder = Files.createTempDirectory("covarion");
    Path before = folder.resolve("before.csv");
    Path after = folder.resolve("after.csv");
    Path report = folder.resolve("report.html");
    try {
      Files.writeString(before, table(1));
      Files.writeString(after, table(10));
      List<String> args = new ArrayList<>(List.of("monitor", after.toString()));
      args.addAll(List.of("--reference", before.toString(), "--report", report.toString()));
      args.addAll(List.of("--arl0", "20", "--precision", "0.1", "--no-cache"));
      Cli.run(host, Map.of(), args.toArray(String[]::new));
    } finally {
      for (Path each : List.of(before, after, report, folder)) {
        Files.deleteIfExists(each);
      }
    }
  }

  private static String table(double spread) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("lot,a,b\n");
    for (int row = 1; row <= ROWS; row++) {
      table.append(
          "L" + row + "," + spread * random.nextGaussian() + "," + random.nextGaussian() + "\n");
    }
    return table.toString();
  }
}
